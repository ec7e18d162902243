# Forks and standard input.
# expect: none
open(my $in, '-') or die;
my $child = open(my $from, '-|');
print $child ? <$from> : "child\n";
