# An exported sub has callers that cannot be seen.
# expect: manual public-sub
# flags: --globals all
use Tally;
_add(2);
#--- Tally.pm
package Tally;
use Exporter 'import';
our @EXPORT = qw(_add);
my $total = 0;
sub _add { $total += shift; print "$total\n" }
1;
