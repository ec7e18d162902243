# Without the feature, `break` is a string.
# expect: safe
my @modes = (break, 'run');
print "@modes\n";
#=== fixed
use strict;

my @modes = ('break', 'run');
print "@modes\n";
