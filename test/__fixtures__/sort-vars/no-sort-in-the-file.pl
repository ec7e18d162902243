# A pair is left alone in a file that never compares.
# expect: none
sub gap {
    my ($a, $b) = @_;
    return abs($a - $b);
}
print gap(9, 4), "\n";
