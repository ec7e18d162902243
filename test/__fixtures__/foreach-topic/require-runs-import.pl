# Loading a module runs the import of those that it uses.
# expect: unsafe callee-reads-topic
for (qw(x y)) { print; require Outer }
#--- Outer.pm
use Inner;
1;
#--- Inner.pm
package Inner;
sub import { print "[$_]" }
1;
