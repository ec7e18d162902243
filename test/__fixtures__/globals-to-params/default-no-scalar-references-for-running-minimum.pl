# A running minimum and maximum are not turned into $$min_ref and $$max_ref.
# expect: none
use strict;
use warnings;
my ($min, $max);
sub observe {
    my ($reading) = @_;
    $min = $reading if !defined $min || $reading < $min;
    $max = $reading if !defined $max || $reading > $max;
}
for my $degrees (12, 7, 19, 15) {
    observe($degrees);
}
print "from $min to $max\n";
