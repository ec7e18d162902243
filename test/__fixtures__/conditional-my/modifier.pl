# The variable no longer keeps the value of the call before.
# expect: unsafe starts-empty
# flags: --unsafe
# prints: a b
sub label {
    my ($text, $prefix) = @_;
    my $shown = $prefix if $prefix;
    $shown .= $text;
    return $shown;
}
print label('a'), ' ', label('b'), "\n";
#=== fixed
sub label {
    my ($text, $prefix) = @_;
    my $shown;
    $shown = $prefix if $prefix;
    $shown .= $text;
    return $shown;
}
print label('a'), ' ', label('b'), "\n";
