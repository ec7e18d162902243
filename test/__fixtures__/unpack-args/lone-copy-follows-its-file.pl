# Where a run of copies becomes a list, a lone copy does too.
# expect: safe
# expect: safe
sub double {
    my $number = $_[0];
    return 2 * $number;
}
sub area {
    my $width  = $_[0];
    my $height = $_[1];
    return $width * $height;
}
print double(area(2, 3)), "\n";
#=== fixed
sub double {
    my ($number) = @_;
    return 2 * $number;
}
sub area {
    my ($width, $height) = @_;
    return $width * $height;
}
print double(area(2, 3)), "\n";
