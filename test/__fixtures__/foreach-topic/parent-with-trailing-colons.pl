# Base:: names the class Base.
# expect: unsafe callee-reads-topic
package Base;
sub new { my $class = shift; return bless {@_}, $class }
sub hook { print "-" }
sub run { my $self = shift;
for (qw(a b)) { print "$_:"; $self->hook; print "\n"; } }
package Kid;
our @ISA = (Base::);
sub hook { print "<$_>" }
package main; Kid->new->run;
