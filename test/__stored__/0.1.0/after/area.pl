sub area {
    my $width = shift;
    my $height = shift;
    return $width * $height;
}
print area(2, 3);
