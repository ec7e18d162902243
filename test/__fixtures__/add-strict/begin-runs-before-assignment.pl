# BEGIN sees the variable before it has its reference.
# expect: safe
my $r = [1];
BEGIN { print "[@$r]\n" }
#=== fixed
use strict qw(vars subs);

my $r = [1];
BEGIN { print "[@$r]\n" }
