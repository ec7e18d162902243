# The channels of a colour are renamed together.
# expect: safe
my ($r, $g, $b) = (1, 2, 3);
print "$r $g $b\n";
print join(' ', sort { $::a <=> $::b } 2, 1), "\n";
#=== fixed
my ($red, $green, $blue) = (1, 2, 3);
print "$red $green $blue\n";
print join(' ', sort { $::a <=> $::b } 2, 1), "\n";
