# @_ is shifted in a loop.
# expect: manual args-reshaped
sub options {
    while (@_) {
        print "$_[0]\n";
        shift;
    }
}
options(qw(x y));
