# A destructor runs before the variable has its reference.
# expect: safe
{ my $o = bless [] }
my $r = [1];
sub DESTROY { print "[@$r]\n" }
#=== fixed
use strict qw(vars subs);

{ my $o = bless [] }
my $r = [1];
sub DESTROY { print "[@$r]\n" }
