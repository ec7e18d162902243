# Any caller may hand a public sub a string.
# expect: unsafe symbolic-reference
use strict;
use Rows;
print Rows::first([1]), "\n";
#--- Rows.pm
package Rows;
sub first { my ($row) = @_; return $row->[0] }
1;
