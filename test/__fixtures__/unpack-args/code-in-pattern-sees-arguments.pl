# Code in a pattern sees the sub's @_.
# expect: safe
# flags: --arg-style shift
# show(first, second)
sub show {
    print $_[0];
    'a' =~ /a(?{ print $_[1] })/;
}
show(1, 2);
#=== fixed
# show(first, second)
sub show {
    my ($first) = @_;
    print $first;
    'a' =~ /a(?{ print $_[1] })/;
}
show(1, 2);
