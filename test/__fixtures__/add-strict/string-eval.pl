# The text of the eval would be compiled under strict, so it is exempt.
# expect: safe
my $code = '$answer = 42';
print eval($code), "\n";
#=== fixed
use strict;

my $code = '$answer = 42';
print do { no strict; eval($code) }, "\n";
