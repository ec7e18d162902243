# Only outside code could want the scratch variable, so it does not get our.
# expect: safe
# expect: unsafe public-variable
# expect: unsafe public-variable
use Codons;
print Codons::pair('a', 'c'), "\n";
#--- Codons.pm
package Codons;
$VERSION = '1.0';
sub pair {
    $pair = $_[0] . $_[1];
    return uc $pair;
}
1;
#=== fixed
use Codons;
print Codons::pair('a', 'c'), "\n";
#--- Codons.pm
package Codons;
our $VERSION = '1.0';
sub pair {
    $pair = $_[0] . $_[1];
    return uc $pair;
}
1;
