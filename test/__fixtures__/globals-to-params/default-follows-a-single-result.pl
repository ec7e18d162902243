# A new parameter follows the existing ones when each call passes exactly one value, here from a sub that returns one.
# expect: safe
use strict;
use warnings;
my $currency = 'EUR';
sub rounded {
    my ($amount) = @_;
    return sprintf '%.2f', $amount;
}
sub price_tag {
    my ($amount) = @_;
    return "$amount $currency";
}
print price_tag(rounded(4.5)), "\n";
$currency = 'CHF';
print price_tag(rounded(7.25)), "\n";
#=== fixed
use strict;
use warnings;
my $currency = 'EUR';
sub rounded {
    my ($amount) = @_;
    return sprintf '%.2f', $amount;
}
sub price_tag {
    my ($amount, $currency) = @_;
    return "$amount $currency";
}
print price_tag(rounded(4.5), $currency), "\n";
$currency = 'CHF';
print price_tag(rounded(7.25), $currency), "\n";
