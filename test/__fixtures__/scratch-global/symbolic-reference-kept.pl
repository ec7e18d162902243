# A reference that was taken by name is used later.
# expect: none

use strict;
our ($total);
my %v; { no strict 'refs'; $v{$_} = \${"main::$_"}
for qw(total); }
sub add { $total = 0; $total += $_ for @_; print "$total\n" }
add(1,2); print "r=${$v{total}}\n";
