# The piece of the name is the length of the array, and none of its items.
# expect: unsafe callee-reads-topic
sub take2 { "two $_" }
my @args = ('x', 'y');
my $n = @args;
sub call { eval "take$n(1)" }
for (qw(a b)) { print "$_ ", call(1), "\n" }
