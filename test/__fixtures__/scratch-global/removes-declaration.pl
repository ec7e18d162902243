# The variable moves into the sub.
# expect: safe
use strict;
my $total;
sub sum_of {
    $total = 0;
    $total += $_ for @_;
    return $total;
}
print sum_of(1, 2), "\n";
#=== fixed
use strict;
sub sum_of {
    my $total = 0;
    $total += $_ for @_;
    return $total;
}
print sum_of(1, 2), "\n";
