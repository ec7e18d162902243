# Both are renamed, in strings too.
# expect: safe
sub gap {
    my ($a, $b) = @_;
    return "$a to ${b}: " . abs($a - $b);
}
print gap(sort { $a <=> $b } 9, 4), "\n";
#=== fixed
sub gap {
    my ($left, $right) = @_;
    return "$left to ${right}: " . abs($left - $right);
}
print gap(sort { $a <=> $b } 9, 4), "\n";
