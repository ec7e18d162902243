# A string and a comma after the brace would make the block a hash.
# expect: safe
my @pairs = map { item, $_ } 1, 2;
print "@pairs\n";
#=== fixed
use strict;

my @pairs = map { +'item', $_ } 1, 2;
print "@pairs\n";
