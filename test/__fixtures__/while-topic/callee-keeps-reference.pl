# A callee keeps a reference to the line.
# expect: unsafe reference-to-topic
my @refs;
sub keep { push @refs, \$_[0] }
open my $in, '<', \"a\nb\n" or die;
while (<$in>) { keep($_) }
print "same\n" if $refs[0] == $refs[1];
