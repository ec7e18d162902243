# A flag that a signal handler sets goes by reference.
# expect: safe
# flags: --globals all
my $stop = 0;
$SIG{USR1} = sub { $stop = 1 };
sub work {
    kill USR1 => $$ until $stop;
    print "stopped\n";
}
work();
#=== fixed
my $stop = 0;
$SIG{USR1} = sub { $stop = 1 };
sub work {
    my ($stop_ref) = @_;
    kill USR1 => $$ until $$stop_ref;
    print "stopped\n";
}
work(\$stop);
