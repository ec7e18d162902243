# Other code can read a module's package variable.
# expect: unsafe public-variable
use Tally;
Tally::count();
#--- Tally.pm
package Tally;
our $step;
sub count {
    for ($step = 0; $step < 2; $step++) { print "$step\n" }
}
1;
