# A module that perlfix cannot see may export a variable with such a name.
# expect: unsafe may-be-imported
# expect: safe
use Tie::Memoize;
$Verbose = 1;
print "$Verbose\n";
#=== fixed
use Tie::Memoize;
our $Verbose = 1;
print "$Verbose\n";
