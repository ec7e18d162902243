# An eval whose text is not known can put a string in any variable.
# expect: safe
my $list = [];
eval join '', '$', 'list = "items"';
push @$list, 1;
print "ok\n";
#=== fixed
use strict qw(vars subs);

my $list = [];
do { no strict; eval join '', '$', 'list = "items"' };
push @$list, 1;
print "ok\n";
