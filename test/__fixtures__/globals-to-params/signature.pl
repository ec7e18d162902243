# A signature gets one more parameter.
# expect: safe
# flags: --globals all
use v5.20;
use feature 'signatures';
no warnings;
my $rate = 20;
sub bill ($hours) {
    return $hours * $rate;
}
say bill(2);
#=== fixed
use v5.20;
use feature 'signatures';
no warnings;
my $rate = 20;
sub bill ($hours, $rate) {
    return $hours * $rate;
}
say bill(2, $rate);
