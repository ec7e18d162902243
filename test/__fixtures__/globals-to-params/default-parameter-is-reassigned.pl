# A parameter that the sub reassigns cannot stand for the global, and the global is not passed twice.
# expect: none
my $width = 3;
sub ruler {
    my ($length) = @_;
    $length *= 2;
    return '-' x $length . " for $width";
}
print ruler($width), "\n";
$width = 4;
print ruler($width), "\n";
