# An alias of $^W sees what local puts there.
# expect: unsafe source-may-change
# show(item, extra)
sub show {
    local $^W = 1;
    print "$_[0] $_[0]";
}
show($^W);
