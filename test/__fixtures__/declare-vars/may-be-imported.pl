# A module that perlfix cannot see may export the variable that is only set here.
# expect: unsafe may-be-imported
# expect: safe
use Tie::Memoize;
$Verbose = 1;
print "set\n";
#=== fixed
use Tie::Memoize;
our $Verbose = 1;
print "set\n";
