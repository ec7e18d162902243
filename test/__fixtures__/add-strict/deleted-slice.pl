# The elements that are deleted are undefined.
# expect: safe
my @rows = ([1], [2], [3]);
delete @rows[0, 1];
for my $row (@rows) { print "@$row.\n" }
#=== fixed
use strict qw(vars subs);

my @rows = ([1], [2], [3]);
delete @rows[0, 1];
for my $row (@rows) { print "@$row.\n" }
