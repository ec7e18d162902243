# The sub is called before the line that makes the array.
# expect: safe
show();
my $list = [1];
sub show { my @copy = @$list; print scalar(@copy), "\n" }
#=== fixed
use strict qw(vars subs);

show();
my $list = [1];
sub show { my @copy = @$list; print scalar(@copy), "\n" }
