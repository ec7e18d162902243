# A redo would undo a local in the condition.
# expect: manual redo-undoes-local
require './reader.pl';
#--- reader.pl
open my $in, '<', \"a+\nb\nc\n" or die;
sub show { print "[$_]" }
while (<$in>) {
    chomp;
    if (s/\+$//) { $_ .= <$in>; redo }
    show(1);
}
1;
