# The module reads its list as settings, and exports nothing.
# expect: unsafe unknown-bareword
use Levels qw(DEBUG);
print Levels::is_on(DEBUG), "\n";
#--- Levels.pm
package Levels;
use strict;
my %on;
sub import { shift; $on{$_} = 1 for @_ }
sub is_on { return $on{ $_[0] } }
1;
