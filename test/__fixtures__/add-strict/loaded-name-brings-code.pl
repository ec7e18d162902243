# The variable in the eval is seen to hold more than a module's name.
# expect: safe
my $m = 'strict;
$z = 4';
eval "require $m";
print $@ ? "err\n" : "ok\n";
#=== fixed
use strict;

my $m = 'strict;
$z = 4';
do { no strict; eval "require $m" };
print $@ ? "err\n" : "ok\n";
