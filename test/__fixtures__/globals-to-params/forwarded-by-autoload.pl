# An AUTOLOAD may hand an unknown call on to the script's sub.
# expect: manual ambiguous-call
# flags: --globals all
use Relay;
$step = 1;
sub on_error { my ($n) = @_; print $n + $step }
on_error(1);
Relay::run();
#--- Relay.pm
package Relay;
sub run { on_error(2) }
sub AUTOLOAD { $AUTOLOAD =~ s/Relay::/main::/; &$AUTOLOAD }
1;
