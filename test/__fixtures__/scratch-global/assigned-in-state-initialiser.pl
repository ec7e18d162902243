# A state variable is initialised only once.
# expect: none
use feature 'state';
sub work {
    state $c = ($val = $_[0]);
    return $val;
}
print work(1), work(2);
