# The loop stops on a defined value, which its caller reads.
# expect: unsafe caller-reads-topic
sub drain {
    my @queue = ('a', '', 'b');
    while ($_ = shift @queue) { print "$_\n" }
}
drain();
print defined $_ ? "stopped at a blank\n" : "empty\n";
