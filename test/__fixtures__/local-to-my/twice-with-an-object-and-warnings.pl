# Changing one local would leave a lone mention, and changing both would destroy the first object too soon.
# expect: unsafe keeps-value-alive
use warnings;
sub Guard::new { bless [ $_[1] ], $_[0] }
sub Guard::DESTROY { print "leaving $_[0][0]\n" }
sub work {
    local $guard = Guard->new('outer');
    local $guard = Guard->new('inner');
    print "working\n";
}
work();
