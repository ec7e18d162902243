# A library returns before it sets the variable that its sub reads.
# expect: safe
# expect: safe
require './c.pl';
w();
print 'k';

#--- c.pl
return 1 unless @ARGV;
my $t = [1];
sub w { print "[@$t]" } 1;
#=== fixed
use strict;
require './c.pl';
w();
print 'k';

#--- c.pl
use strict qw(vars subs);

return 1 unless @ARGV;
my $t = [1];
sub w { print "[@$t]" } 1;
