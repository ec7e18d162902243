# The parameter is the global in one call alone.
# expect: none
my $width = 3;
sub ruler {
    my ($length) = @_;
    return '-' x $length . " for $width";
}
print ruler($width), "\n";
$width = 4;
print ruler(1), "\n";
