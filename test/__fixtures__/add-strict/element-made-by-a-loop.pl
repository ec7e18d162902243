# The loop makes an element, and leaves it undefined.
# expect: safe
my %kids = (ann => ['bo']);
for my $list ($kids{bo}) { }
for my $list (values %kids) { my @names = @$list }
print "done\n";
#=== fixed
use strict qw(vars subs);

my %kids = (ann => ['bo']);
for my $list ($kids{bo}) { }
for my $list (values %kids) { my @names = @$list }
print "done\n";
