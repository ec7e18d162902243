# In the sub the object would be destroyed sooner, so it belongs to the file.
# expect: unsafe keeps-value-alive
# expect: safe
package Guard;
sub new { bless {}, shift }
sub DESTROY { print "freed\n" }
package main;
sub start { $guard = Guard->new; return ref $guard }
start();
print "working\n";
#=== fixed
package Guard;
sub new { bless {}, shift }
sub DESTROY { print "freed\n" }
package main;
my $guard;
sub start { $guard = Guard->new; return ref $guard }
start();
print "working\n";
