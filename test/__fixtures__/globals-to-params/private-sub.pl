# A module's private sub is called only from inside.
# expect: safe
# flags: --globals all
use Tally;
Tally::add(2);
#--- Tally.pm
package Tally;
my $total = 0;
sub _bump {
    my ($step) = @_;
    return $total += $step;
}
sub add { print _bump(shift), "\n" }
1;
#=== fixed
use Tally;
Tally::add(2);
#--- Tally.pm
package Tally;
my $total = 0;
sub _bump {
    my ($step, $total_ref) = @_;
    return $$total_ref += $step;
}
sub add { print _bump(shift, \$total), "\n" }
1;
