# --arg-style shift gives one shift a line.
# expect: safe
# flags: --arg-style shift
sub area {
    my $width  = $_[0];
    my $height = $_[1];
    return $width * $height;
}
print area(2, 3), "\n";
#=== fixed
sub area {
    my $width  = shift;
    my $height = shift;
    return $width * $height;
}
print area(2, 3), "\n";
