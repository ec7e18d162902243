# Every $_[0] is read before a shift can run.
# expect: safe
sub area {
    my ($width, $height);
    if (ref($_[0]) eq 'HASH') {
        $width  = $_[0]->{width};
        $height = $_[0]->{height};
    } else {
        $width  = shift;
        $height = shift;
    }
    return $width * $height;
}
print area({ width => 2, height => 3 }), area(4, 5), "\n";
#=== fixed
sub area {
    my ($args) = @_;
    my ($width, $height);
    if (ref($args) eq 'HASH') {
        $width  = $args->{width};
        $height = $args->{height};
    } else {
        $width  = shift;
        $height = shift;
    }
    return $width * $height;
}
print area({ width => 2, height => 3 }), area(4, 5), "\n";
