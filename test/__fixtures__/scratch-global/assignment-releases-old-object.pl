# The sub's assignment destroys the object that another sub stored.
# expect: unsafe keeps-value-alive
package Lock;
sub new { bless {} }
sub DESTROY { print "unlock\n" }
package main;
sub begin { $state = Lock->new; 1 }
sub finish { $state = 'done'; print "$state\n" }
begin(); finish(); print "end\n";
