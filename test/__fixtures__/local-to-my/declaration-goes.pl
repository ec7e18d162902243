# The our was only there for the local.
# expect: safe
use strict;
our $sum;
sub total {
    local $sum = 0;
    $sum += $_ for @_;
    return $sum;
}
print total(1, 2), "\n";
#=== fixed
use strict;
sub total {
    my $sum = 0;
    $sum += $_ for @_;
    return $sum;
}
print total(1, 2), "\n";
