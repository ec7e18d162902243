# An argument that may be an empty list leaves no certain place behind it.
# expect: none
my $unit = 'kg';
sub positive {
    my ($amount) = @_;
    return if $amount < 0;
    return $amount;
}
sub label {
    my ($amount) = @_;
    return ($amount || 0) . $unit;
}
print label(positive(2)), "\n";
$unit = 'g';
print label(positive(-2)), "\n";
