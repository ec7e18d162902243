# A second call changes the state variable that was passed.
# expect: unsafe source-may-change
use feature 'state'; sub tick { state $n = 0; $n++; show($n) if $_[0] }
# show(item, extra)
sub show {
    tick(0);
    print "$_[0] $_[0]";
}
tick(1);
