# A list of copies becomes the declaration.
# expect: safe
sub area {
    my ($width, $height) = ($_[0], $_[1]);
    return $width * $height;
}
print area(2, 3), "\n";
#=== fixed
sub area {
    my ($width, $height) = @_;
    return $width * $height;
}
print area(2, 3), "\n";
