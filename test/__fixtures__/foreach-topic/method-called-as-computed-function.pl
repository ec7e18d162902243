# A computed call gives the method a foreign object.
# expect: unsafe callee-reads-topic
package View; sub new { bless {}, shift } sub cell { 'v' }
sub do_row { my $self = shift; for (qw(a b)) { print $self->cell, " $_\n" } }
sub run { my ($op, $obj) = @_; &{"do_$op"}($obj) }
package Other; sub new { bless {}, shift } sub cell { "o$_" }
package main; View::run('row', Other->new);
