# $c goes with $a and $b.
# expect: safe
my ($a, $b, $c) = (3, 1, 2);
print join(' ', sort { $::a <=> $::b } $a, $b, $c), "\n";
#=== fixed
my ($x, $y, $z) = (3, 1, 2);
print join(' ', sort { $::a <=> $::b } $x, $y, $z), "\n";
