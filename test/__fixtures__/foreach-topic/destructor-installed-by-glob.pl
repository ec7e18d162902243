# A sub becomes a destructor through its glob.
# expect: unsafe handler-reads-topic
package G;
sub new { my $class = shift; return bless {@_}, $class }
sub finish { print "<$_>" } *DESTROY = \&finish;
package main;
for (qw(a b)) { print "$_:";
my $g = G->new; print "\n"; }
