# NEXT leads to a class that is no ancestor.
# expect: unsafe callee-reads-topic
package A;
use NEXT;
sub new { my $class = shift; return bless {@_}, $class }
sub show { my $self = shift;
for (qw(a b)) { print "$_:"; $self->NEXT::show(); print "\n"; } }
package B1;
sub show { print "<$_>" }
package C;
our @ISA = qw(A B1);
package main; C->new->show;
