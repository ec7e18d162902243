# A file with part of strict is told what stands in the way of the rest.
# expect: manual symbolic-reference
use strict qw(vars subs);
our $red = 'f00';
my $name = 'red';
print "$$name\n";
