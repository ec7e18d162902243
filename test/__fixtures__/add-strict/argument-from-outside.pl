# Any caller may hand a public sub a string.
# expect: safe
use strict;
use Rows;
print Rows::first([1]), "\n";
#--- Rows.pm
package Rows;
sub first { my ($row) = @_; return $row->[0] }
1;
#=== fixed
use strict;
use Rows;
print Rows::first([1]), "\n";
#--- Rows.pm
package Rows;
use strict qw(vars subs);
sub first { my ($row) = @_; return $row->[0] }
1;
