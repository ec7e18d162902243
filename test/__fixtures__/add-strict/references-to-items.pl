# A reference to each item does not make the missing hash.
# expect: safe
my $r;
my $p = \(%$r);
print 'k';
#=== fixed
use strict qw(vars subs);

my $r;
my $p = \(%$r);
print 'k';
