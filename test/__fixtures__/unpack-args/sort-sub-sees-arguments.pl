# A sort sub sees the @_ of the sub that sorts.
# expect: safe
# flags: --arg-style shift
sub directed { $_[0] * ($a <=> $b) }
# show(value)
sub show {
    print "direction $_[0]: ";
    print sort directed 1, 3, 2;
}
show(-1);
#=== fixed
sub directed { $_[0] * ($a <=> $b) }
# show(value)
sub show {
    my ($value) = @_;
    print "direction $value: ";
    print sort directed 1, 3, 2;
}
show(-1);
