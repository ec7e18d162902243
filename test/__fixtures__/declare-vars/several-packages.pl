# Each package gets its own our.
# expect: safe
package Animal;
$VERSION = 1;
sub new { bless {}, shift }
package Dog;
@ISA = ('Animal');
$VERSION = 2;
package main;
print Dog->new->VERSION, Animal->VERSION, "\n";
#=== fixed
package Animal;
our $VERSION = 1;
sub new { bless {}, shift }
package Dog;
our @ISA = ('Animal');
our $VERSION = 2;
package main;
print Dog->new->VERSION, Animal->VERSION, "\n";
