# A script's sub is found with can, and reads the loop variable.
# expect: unsafe callee-uses-variable
use strict; our $host; sub list { "l$host" } sub run { my $c = main->can(shift); $c->() }
foreach $host (qw(x y)) { print run('list'), " $host\n" }
