# A counter gets a name of its own, not $i2, when the usual letters are taken elsewhere in the file.
# expect: safe
use warnings;
($i, $j, $k) = (2, 3, 6);
$n = sqrt($i * $i + $j * $j + $k * $k);
print "vector ($i, $j, $k) has length $n\n";
for (1 .. 3) {
    print "exercise $_: draw it from another side\n";
}
#=== fixed
use warnings;
($i, $j, $k) = (2, 3, 6);
$n = sqrt($i * $i + $j * $j + $k * $k);
print "vector ($i, $j, $k) has length $n\n";
for my $index (1 .. 3) {
    print "exercise $index: draw it from another side\n";
}
