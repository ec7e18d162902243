# A callee assigns to the variable that holds the class name.
# expect: unsafe callee-reads-topic
package A;
sub show { print "<$_>" }
package B1;
sub show { print "-" }
package main;
my $c = 'B1';
sub pick { $_[0] = 'A' } pick($c);
for (qw(a b)) { print "$_:"; $c->show; print "\n"; }
