# In a module it joins the other use lines.
# expect: safe
use strict;
use Shapes;
print Shapes::sides(), "\n";
#--- Shapes.pm
package Shapes;

use Carp;

sub sides { 4 }
1;
#=== fixed
use strict;
use Shapes;
print Shapes::sides(), "\n";
#--- Shapes.pm
package Shapes;

use strict;
use Carp;

sub sides { 4 }
1;
