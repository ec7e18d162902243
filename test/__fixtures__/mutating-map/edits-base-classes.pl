# Perl itself reads the array later.
# expect: unsafe source-used-later
$\ = "\n";
use 5.014;
package B1 { sub hi {1} } our @ISA=('xB1');
my @n=map { s/x//;
$_ } @ISA;
print main->can('hi')?1:0;
