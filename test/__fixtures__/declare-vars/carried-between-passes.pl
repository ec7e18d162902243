# A value from an earlier pass needs a variable outside the loop.
# expect: safe
for my $n (1 .. 3) {
    if ($n % 2) { $odd = $n }
    print "$odd\n";
}
#=== fixed
my $odd;
for my $n (1 .. 3) {
    if ($n % 2) { $odd = $n }
    print "$odd\n";
}
