# A module that may look variables up by name still gets the rest of the pragma.
# expect: safe
use strict;
use Lookup;
print Lookup::value(\1), "\n";
#--- Lookup.pm
package Lookup;
sub value { my ($name) = @_; return $$name }
1;
#=== fixed
use strict;
use Lookup;
print Lookup::value(\1), "\n";
#--- Lookup.pm
package Lookup;
use strict qw(vars subs);
sub value { my ($name) = @_; return $$name }
1;
