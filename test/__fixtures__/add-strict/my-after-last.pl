# A named sub reads a variable whose line was jumped over.
# expect: safe
SKIP: { last SKIP unless @ARGV;
my $t = {a => 1};
sub w { print join ',', %$t } } w();
print 'k';
#=== fixed
use strict qw(vars subs);

SKIP: { last SKIP unless @ARGV;
my $t = {a => 1};
sub w { print join ',', %$t } } w();
print 'k';
