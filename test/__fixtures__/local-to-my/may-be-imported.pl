# The setting may belong to a module that perlfix cannot see.
# expect: unsafe may-be-imported
use Text::Balanced;
use Tie::Memoize;
sub quiet { local $Verbose = 0; Tie::Memoize->can('new'); print "quiet\n" }
quiet();
