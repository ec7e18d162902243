# A later use vars covers some mentions of each namesake, which an our would take over.
# expect: safe
$name = "one";
package Two;
$name = "two";
package One;
print "$name $Two::name\n";
package One;
use vars qw($name);
$name = "one";
package Two;
use vars qw($name);
$name = "two";
#=== fixed
use vars qw($name);

$name = "one";
package Two;
use vars qw($name);
$name = "two";
package One;
use vars qw($name);
print "$name $Two::name\n";
package One;
use vars qw($name);
$name = "one";
package Two;
use vars qw($name);
$name = "two";
