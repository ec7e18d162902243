# A method name with a package leaves the invocant's family.
# expect: unsafe code-reference
package A;
sub new { my $class = shift; return bless {@_}, $class }
sub show { print "-" }
package B1;
sub show { print "<$_>" }
package main;
my $o = A->new;
my $m = 'B1::show';
for (qw(a b)) { print "$_:"; $o->$m; print "\n"; }
