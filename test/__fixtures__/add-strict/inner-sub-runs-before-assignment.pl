# An anonymous sub runs as early as the named one around it.
# expect: safe
show();
my $r = [1];
sub show { my $c = sub { print "[@$r]\n" }; $c->() }
#=== fixed
use strict qw(vars subs);

show();
my $r = [1];
sub show { my $c = sub { print "[@$r]\n" }; $c->() }
