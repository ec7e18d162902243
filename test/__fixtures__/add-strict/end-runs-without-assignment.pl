# The program may end before the variable has its reference.
# expect: safe
print "a\n";
exit 0;
my $r = [1];
END { print "[@$r]\n" }
#=== fixed
use strict qw(vars subs);

print "a\n";
exit 0;
my $r = [1];
END { print "[@$r]\n" }
