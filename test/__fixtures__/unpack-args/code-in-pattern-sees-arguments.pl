# Code in a pattern sees the sub's @_.
# expect: safe
# flags: --arg-style shift
sub show {
    print $_[0];
    'a' =~ /a(?{ print $_[1] })/;
}
show(1, 2);
#=== fixed
sub show {
    my ($value) = @_;
    print $value;
    'a' =~ /a(?{ print $_[1] })/;
}
show(1, 2);
