# A handler calls the sub before the variable has its reference.
# expect: safe
$SIG{__WARN__} = sub { show() };
warn "x";
my $r = [1];
sub show { print "[@$r]\n" }
#=== fixed
use strict qw(vars subs);

$SIG{__WARN__} = sub { show() };
warn "x";
my $r = [1];
sub show { print "[@$r]\n" }
