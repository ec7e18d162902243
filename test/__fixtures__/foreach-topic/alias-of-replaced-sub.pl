# The sub is another name for one that was replaced by a parameter.
# expect: unsafe callee-reads-topic
sub one { 1 } sub two { 2 } sub set { *one = $_[0] } set(sub { "w$_" }); *two = \&one;
for (qw(x y)) { print two(1), " $_\n" }
