# Memoize runs a normalizer on each call.
# expect: unsafe callee-uses-variable
use Memoize;
sub rate { $_[0] . ++$calls }
sub norm { "$unit" }
memoize('rate', NORMALIZER => 'norm');
foreach $unit (qw(a b)) { print rate(1), "\n" }
