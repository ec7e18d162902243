# A ternary that only supplies a default.
# expect: safe
sub pad {
    my $text  = $_[0];
    my $width = $_[1] ? $_[1] : 5;
    return sprintf '%*s', $width, $text;
}
print pad('a'), "\n";
#=== fixed
sub pad {
    my ($text, $width) = @_;
    $width ||= 5;
    return sprintf '%*s', $width, $text;
}
print pad('a'), "\n";
