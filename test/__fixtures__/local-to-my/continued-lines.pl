# Lines that hang under the first stay lined up.
# expect: safe
# expect: safe
sub table {
    local %size = (small => 1,
                   large => 2);
    local $sum = $size{small}
        + $size{large};
    return $sum;
}
print table(), "\n";
#=== fixed
sub table {
    my %size = (small => 1,
                large => 2);
    my $sum = $size{small}
        + $size{large};
    return $sum;
}
print table(), "\n";
