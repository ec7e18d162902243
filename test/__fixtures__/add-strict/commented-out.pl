# The pragma takes the place of the comment.
# expect: safe
use warnings;
#use strict;
use Carp;
print "ok\n";
#=== fixed
use warnings;
use strict;
use Carp;
print "ok\n";
