# Nested loops get different names.
# expect: safe
# expect: safe
for (1 .. 2) {
    for (1 .. $_) { print }
    print " of $_\n";
}
#=== fixed
for my $i (1 .. 2) {
    for my $j (1 .. $i) { print $j }
    print " of $i\n";
}
