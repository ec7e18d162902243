# Each call has its own value either way.
# expect: safe
sub fact {
    local $n = shift;
    return $n < 2 ? 1 : fact($n - 1) * $n;
}
print fact(5), "\n";
#=== fixed
sub fact {
    my $n = shift;
    return $n < 2 ? 1 : fact($n - 1) * $n;
}
print fact(5), "\n";
