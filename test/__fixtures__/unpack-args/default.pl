# A default follows the declaration.
# expect: safe
sub pad {
    my $text  = $_[0];
    my $width = $_[1] || 5;
    return sprintf '%*s', $width, $text;
}
print pad('a'), pad('b', 2), "\n";
#=== fixed
sub pad {
    my ($text, $width) = @_;
    $width ||= 5;
    return sprintf '%*s', $width, $text;
}
print pad('a'), pad('b', 2), "\n";
