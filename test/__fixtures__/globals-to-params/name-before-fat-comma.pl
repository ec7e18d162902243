# A library is given the sub's name as a word before =>.
# expect: manual name-in-string
# flags: --globals all
use Memoize;
$factor = 1;
sub scaled { my ($n) = @_; return $n * $factor }
memoize(scaled => NORMALIZER => sub {"@_"});
print scaled(2);
$factor = 2;
print scaled(2);
