# An our would reach into the other package, so use vars takes its place.
# expect: safe
package One;
$name = 'one';
package Two;
$name = 'two';
package One;
print "$name $Two::name\n";
#=== fixed
package One;
use vars qw($name);
$name = 'one';
package Two;
use vars qw($name);
$name = 'two';
package One;
print "$name $Two::name\n";
