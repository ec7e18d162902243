# A base class is loaded through the if pragma.
# expect: unsafe callee-reads-topic
package Base;
sub new { my $class = shift; return bless {@_}, $class }
sub hook { print "-" }
sub run { my $self = shift;
for (qw(a b)) { print "$_:"; $self->hook; print "\n"; } }
package Kid;
use if 1, base => 'Base';
sub hook { print "<$_>" }
package main; Kid->new->run;
