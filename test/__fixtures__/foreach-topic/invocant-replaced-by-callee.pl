# A lazy proxy puts an object of another class in the caller's variable.
# expect: unsafe callee-reads-topic
package Real;
sub new  { return bless {}, 'Real' }
sub show { print "real $_\n" }
package Proxy;
sub new  { return bless {}, 'Proxy' }
sub load { $_[0] = Real->new }
sub show { print "proxy\n" }
package main;
my $store = Proxy->new;
$store->load;
for (qw(a b)) {
    $store->show;
    print "shown $_\n";
}
