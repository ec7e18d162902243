# The name is kept for later.
# expect: unsafe aliased-handle
my $from = 'NOTES';
open(NOTES, '<', \"a\n") or die;
print <$from>;
