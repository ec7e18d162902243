# Undeclared package variables get my.
# expect: safe
sub parse_pair {
    ($key, $value) = split /=/, $_[0];
    @parts = ($value, $key);
    return "@parts";
}
print parse_pair('a=b'), "\n";
#=== fixed
sub parse_pair {
    my ($key, $value) = split /=/, $_[0];
    my @parts = ($value, $key);
    return "@parts";
}
print parse_pair('a=b'), "\n";
