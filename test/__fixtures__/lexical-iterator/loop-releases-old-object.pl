# The first clause of the loop destroys the object that the variable held.
# expect: unsafe keeps-value-alive
package Lock;
sub new { bless {} }
sub DESTROY { print "unlock\n" }
package main;
$cur = Lock->new;
for ($cur = 0; $cur < 1; $cur++) { print "work\n" }
print "end\n";
