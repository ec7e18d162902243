# A prototype of scalars gains one.
# expect: safe
# flags: --globals all
my $unit = 'cm';
sub area ($$) {
    my ($width, $height) = @_;
    return $width * $height . $unit;
}
print area(2, 3), "\n";
#=== fixed
my $unit = 'cm';
sub area ($$$) {
    my ($width, $height, $unit) = @_;
    return $width * $height . $unit;
}
print area(2, 3, $unit), "\n";
