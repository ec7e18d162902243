# A named sub reads a variable whose branch never ran.
# expect: safe
if (@ARGV) { my $t = [1];
sub w { print "[@$t]" } } w();
#=== fixed
use strict qw(vars subs);

if (@ARGV) { my $t = [1];
sub w { print "[@$t]" } } w();
