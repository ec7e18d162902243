# A loop puts an object of another class in the variable.
# expect: unsafe callee-reads-topic
package Lazy; sub new { bless {}, shift } sub cell { 'l' }
package Real; sub new { bless {}, shift } sub cell { "r$_" }
package main; my $o = Lazy->new; my $p = Lazy->new; for my $x ($o, $p) { $x = Real->new } for (qw(a b)) { print $o->cell, " $_\n" }
