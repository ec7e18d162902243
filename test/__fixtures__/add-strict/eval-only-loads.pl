# An eval that loads a module has nothing for strict to reject.
# expect: safe
my $module = 'Carp';
print eval "require $module; 1" ? "found\n" : "missing\n";
#=== fixed
use strict;

my $module = 'Carp';
print eval "require $module; 1" ? "found\n" : "missing\n";
