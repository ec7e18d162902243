# The module may export the word.
# expect: unsafe unknown-bareword
use Tie::Memoize;
my $mode = FAST;
print "$mode\n";
