# A later use calls import, which reads what the loop in BEGIN has left.
# expect: unsafe read-after-loop
BEGIN { for ($slot = 0; $slot < 3; $slot++) { print "slot $slot\n" } }
use Slots;
#--- Slots.pm
package Slots;
sub import { print "first free: $main::slot\n" }
1;
