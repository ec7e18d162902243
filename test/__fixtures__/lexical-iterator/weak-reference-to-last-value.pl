# The variable keeps alive what a weak reference points to.
# expect: unsafe keeps-value-alive
use Scalar::Util 'weaken';
my @queue = map { +{ name => $_ } } qw(a b);
weaken(my $watch = $queue[1]);
sub drain {
    for ($job = shift @queue; @queue; $job = shift @queue) { print "$job->{name}\n" }
    return;
}
drain();
print $watch ? "kept\n" : "gone\n";
