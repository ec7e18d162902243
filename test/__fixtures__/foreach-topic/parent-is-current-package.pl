# A package makes itself the parent of another.
# expect: unsafe callee-reads-topic
package Base;
sub new { my $class = shift; return bless {@_}, $class }
sub hook { print "-" }
sub run { my $self = shift;
for (qw(a b)) { print "$_:"; $self->hook; print "\n"; } } @Kid::ISA = (__PACKAGE__);
package Kid;
sub hook { print "<$_>" }
package main; Kid->new->run;
