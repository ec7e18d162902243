#!/usr/bin/perl
use strict;
use warnings;
use FindBin;
use lib "$FindBin::Bin/../lib";
use Inventory::Store;

# Set once, so it stays a global. @warnings changes from call to call, and becomes a parameter.
my $threshold = shift @ARGV || 5;
my @warnings;
my $total;

sub check_stock {
    my ($part) = @_;
    push @warnings, "$part->{name} is low" if $part->{count} < $threshold;
    return;
}

sub stock_value {
    my @parts = @_;
    $total = 0;
    foreach (@parts) {
        $total += $_->{count} * $_->{price};
    }
    return $total;
}

my $store = Inventory::Store->new("$FindBin::Bin/../data/stock.txt");
for ($store->parts) {
    check_stock($_);
}
printf "value: %.2f\n", stock_value($store->parts);
print "$_\n" for @warnings;
