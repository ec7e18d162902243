# @a and %b do not affect sort.
# expect: none
my @a = (2, 1);
my %b = (1 => 'x', 2 => 'y');
print map({ $b{$_} } sort { $a <=> $b } @a), "$a[0]\n";
