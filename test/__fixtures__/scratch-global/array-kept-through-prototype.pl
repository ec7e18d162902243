# A prototype gives the callee a reference to the array.
# expect: none

use K;
sub f { @x = @_; keep(@x) } f(1); f(2); print map(@$_, @K::r), "\n";
#--- K.pm
package K;
use Exporter 'import'; @EXPORT = 'keep';
sub keep(\@) { push @r, $_[0] } 1;
