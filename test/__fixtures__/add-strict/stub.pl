# A placeholder has nothing to check.
# expect: none
use strict;
use Stub;
print "loaded\n";
#--- Stub.pm
package Stub;
1;
