# Even in a file that shifts, several arguments are one list.
# expect: safe
# expect: safe
sub half {
    my $number = shift;
    return $number / 2;
}
sub area {
    my $width  = $_[0];
    my $height = $_[1];
    return $width * $height;
}
sub report {
    local *OUT = $_[0];
    my $title = $_[1];
    my $size  = $_[2];
    print OUT "$title $size\n";
}
report(*STDOUT, 'half', half(area(2, 3)));
#=== fixed
sub half {
    my $number = shift;
    return $number / 2;
}
sub area {
    my ($width, $height) = @_;
    return $width * $height;
}
sub report {
    local *OUT = shift;
    my ($title, $size) = @_;
    print OUT "$title $size\n";
}
report(*STDOUT, 'half', half(area(2, 3)));
