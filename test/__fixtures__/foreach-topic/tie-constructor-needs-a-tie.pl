# The constructor of a tie reads $_, but nothing in the loop ties anything.
# expect: safe
package Box;
sub TIESCALAR { my $first = $_; return bless \$first }
sub FETCH { return ${ $_[0] } }
package main;
my @words = qw(one two);
my $last;
for (@words) { $last = $_; print $last }
#=== fixed
package Box;
sub TIESCALAR { my $first = $_; return bless \$first }
sub FETCH { return ${ $_[0] } }
package main;
my @words = qw(one two);
my $last;
for my $word (@words) { $last = $word; print $last }
