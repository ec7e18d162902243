# The edit does no harm, and nothing says what an item is.
# expect: none
my @x = map { "$_!" } 1, 2;
my @y = map { s/!//; $_ } @x;
print "@y\n";
