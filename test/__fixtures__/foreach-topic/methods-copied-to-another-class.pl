# A method that is copied to another class gets objects of that class.
# expect: unsafe callee-reads-topic
package A;
sub new { my $class = shift; return bless {@_}, $class }
sub hook { print "-" }
sub run { my $self = shift;
for (qw(a b)) { print "$_:"; $self->hook; print "\n"; } }
package B1;
sub new { my $class = shift; return bless {@_}, $class }
sub hook { print "<$_>" }
for my $m (keys %A::) { *{"B1::$m"} = \&{"A::$m"} unless defined &{"B1::$m"} }
package main; B1->new->run;
