# Copies merge into one declaration, and their comments survive.
# expect: safe
sub area {
    my $width  = $_[0];    # in metres
    my $height = $_[1];    # likewise
    return $width * $height;
}
print area(2, 3), "\n";
#=== fixed
sub area {
    my $width  = shift;    # in metres
    my $height = shift;    # likewise
    return $width * $height;
}
print area(2, 3), "\n";
