# A call through a variable ignores the prototype.
# expect: manual needs-name
sub size {
    my $extra = shift;
    my @list = (5, 6);
    sub plus ($) { return $_[0] + $extra }
    return plus(@list);
}
print size(1), "\n";
