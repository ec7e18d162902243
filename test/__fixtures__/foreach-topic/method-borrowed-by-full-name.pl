# A computed name with a package gives the method a foreign object.
# expect: unsafe callee-reads-topic
package View; sub new { bless {}, shift } sub cell { 'v' }
sub row { my $self = shift; for (qw(a b)) { print $self->cell, " $_\n" } }
package Other; sub new { bless {}, shift } sub cell { "o$_" }
package main; my $style = 'View'; my $m = "${style}::row"; Other->new->$m;
