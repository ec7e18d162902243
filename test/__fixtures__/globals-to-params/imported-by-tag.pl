# In a closed world an exported sub changes too, also where a tag imports it.
# expect: safe
# flags: --globals all --closed-world
use warnings;
use Tally ':all';
print add(1), "\n";
#--- Tally.pm
package Tally;
use Exporter 'import';
our @EXPORT_OK = 'add';
our %EXPORT_TAGS = (all => \@EXPORT_OK);
our $total = 0;
sub add { my ($amount) = @_; return $total += $amount }
1;
#=== fixed
use warnings;
use Tally ':all';
print add(1, \$Tally::total), "\n";
#--- Tally.pm
package Tally;
use Exporter 'import';
our @EXPORT_OK = 'add';
our %EXPORT_TAGS = (all => \@EXPORT_OK);
our $total = 0;
sub add { my ($amount, $total_ref) = @_; return $$total_ref += $amount }
1;
