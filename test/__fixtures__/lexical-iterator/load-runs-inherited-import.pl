# A loaded file uses a module that inherits its import.
# expect: unsafe callee-uses-variable
foreach $name (qw(a)) { require 'a.pl' }
#--- a.pl
use Kid; 1;
#--- Kid.pm
package Kid;
require Banner; @ISA = 'Banner'; 1;
#--- Banner.pm
package Banner;
sub import { print "$main::name\n" } 1;
