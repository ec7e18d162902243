# A my of the name follows in the same scope, and perl would warn about a second declaration.
# expect: safe
$n = 1;
print $n;
my $n = 2;
print "$n\n";
#=== fixed
use vars qw($n);

$n = 1;
print $n;
my $n = 2;
print "$n\n";
