# $b beside $r and $g is blue.
# expect: safe
my ($r, $g, $b) = (1, 2, 3);
print "$r $g $b\n";
#=== fixed
my ($r, $g, $blue) = (1, 2, 3);
print "$r $g $blue\n";
