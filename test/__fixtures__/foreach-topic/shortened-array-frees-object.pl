# Lowering an array's last index runs a destructor.
# expect: unsafe handler-reads-topic
package G;
sub new { my $class = shift; return bless {@_}, $class }
sub DESTROY { print "<$_>" }
package main;
my @q = (G->new, G->new);
for (qw(a b)) { print "$_:"; $#q--; print "\n"; }
