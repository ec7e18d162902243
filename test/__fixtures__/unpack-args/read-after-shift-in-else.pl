# The $_[0] of the else is the second argument.
# expect: manual args-reshaped
sub area {
    if (ref($_[0]) eq 'HASH') {
        return $_[0]->{width} * $_[0]->{height};
    } else {
        my $width = shift;
        return $width * $_[0];
    }
}
print area({ width => 2, height => 3 }), area(4, 5), "\n";
