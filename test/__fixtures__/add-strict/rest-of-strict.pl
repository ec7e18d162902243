# Nothing stands in the way of the rest.
# expect: safe
use strict 'vars';
my $list = [1];
print "@$list\n";
#=== fixed
use strict;
my $list = [1];
print "@$list\n";
