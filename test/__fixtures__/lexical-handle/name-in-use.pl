# The plain name is taken.
# expect: safe
my $fh = 'mine';
open(FH, '<', \"a\n") or die;
print $fh, ' ', <FH>;
#=== fixed
my $fh = 'mine';
open(my $file_fh, '<', \"a\n") or die;
print $fh, ' ', <$file_fh>;
