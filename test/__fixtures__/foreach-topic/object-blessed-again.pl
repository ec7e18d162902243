# A method moves its object to another class.
# expect: unsafe callee-reads-topic
package Idle;
sub new { my $class = shift; return bless {@_}, $class }
sub start { my $self = shift; bless $self, 'Busy' }
sub show { print "-" }
package Busy;
sub show { print "<$_>" }
package main;
my $o = Idle->new; $o->start;
for (qw(a b)) { print "$_:"; $o->show; print "\n"; }
