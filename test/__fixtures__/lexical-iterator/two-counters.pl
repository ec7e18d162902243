# Each counter gets my.
# expect: safe
# expect: safe
for ($i = 0, $j = 3; $i < $j; $i++, $j--) {
    print "$i $j\n";
}
#=== fixed
for (my $i = 0, my $j = 3; $i < $j; $i++, $j--) {
    print "$i $j\n";
}
