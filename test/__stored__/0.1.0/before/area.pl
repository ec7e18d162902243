sub area {
    my $width = $_[0];
    my $height = $_[1];
    return $width * $height;
}
print area(2, 3);
