# Code outside the project may call a module's sub.
# expect: manual public-sub
# flags: --globals all
use Tally;
Tally::add(2);
#--- Tally.pm
package Tally;
my $total = 0;
sub add { $total += shift; print "$total\n" }
1;
