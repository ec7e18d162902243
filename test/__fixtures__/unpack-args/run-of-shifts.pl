# A run of shifts is good Perl.
# expect: none
sub area {
    my $width  = shift;
    my $height = shift;
    return $width * $height;
}
print area(2, 3), "\n";
