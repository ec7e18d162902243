# A module opens a handle, and neither uses nor closes it.
# expect: unsafe public-variable
use Table;
Table::connect();
print "connected\n";
#--- Table.pm
package Table;
sub connect { open(ROWS, '<', \"a\n") or die }
1;
