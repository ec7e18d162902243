# A second local keeps the first object alive, as an assignment would not.
# expect: safe
sub Guard::new { bless [ $_[1] ], $_[0] }
sub Guard::DESTROY { print "leaving $_[0][0]\n" }
sub work {
    local $guard = Guard->new('outer');
    print "in $guard->[0]\n";
    local $guard = Guard->new('inner');
    print "working\n";
}
work();
#=== fixed
sub Guard::new { bless [ $_[1] ], $_[0] }
sub Guard::DESTROY { print "leaving $_[0][0]\n" }
sub work {
    local $guard = Guard->new('outer');
    print "in $guard->[0]\n";
    my $guard = Guard->new('inner');
    print "working\n";
}
work();
