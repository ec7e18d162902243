# Every form of an array follows the reference.
# expect: safe
# flags: --globals all
my @queue = qw(x y z);
sub show {
    push @queue, 'w';
    print "@queue[0, 1] $queue[-1] $#queue @queue\n";
    foreach my $job (@queue) { print $job }
}
show();
#=== fixed
my @queue = qw(x y z);
sub show {
    my ($queue) = @_;
    push @$queue, 'w';
    print "@$queue[0, 1] $queue->[-1] $#{$queue} @$queue\n";
    foreach my $job (@$queue) { print $job }
}
show(\@queue);
