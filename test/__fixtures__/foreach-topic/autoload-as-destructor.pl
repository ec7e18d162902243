# AUTOLOAD runs in place of a missing DESTROY.
# expect: unsafe handler-reads-topic
package G;
sub new { my $class = shift; return bless {@_}, $class }
sub AUTOLOAD { print "<$_>" }
package main;
for (qw(a b)) { print "$_:";
my $g = G->new; print "\n"; }
