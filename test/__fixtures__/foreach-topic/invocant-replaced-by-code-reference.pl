# A code reference puts an object of another class in the variable.
# expect: unsafe callee-reads-topic
package Lazy; sub new { bless {}, shift } sub force { $_[0] = Real->new } sub cell { 'l' }
package Real; sub new { bless {}, shift } sub cell { "r$_" }
package main; sub realize { $_[0] = Real->new } my $o = Lazy->new; my $f = \&realize; $f->($o); for (qw(a b)) { print $o->cell, " $_\n" }
