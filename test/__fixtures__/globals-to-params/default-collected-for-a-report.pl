# A hash that the program fills, and then leaves to one sub to go through, is that sub's input.
# expect: safe
use strict;
my %stock;
sub report {
    print "$_: $stock{$_}\n" for sort keys %stock;
}
for my $delivery (qw(nails screws nails)) {
    $stock{$delivery}++;
}
report();
#=== fixed
use strict;
my %stock;
sub report {
    my ($stock) = @_;
    print "$_: $stock->{$_}\n" for sort keys %$stock;
}
for my $delivery (qw(nails screws nails)) {
    $stock{$delivery}++;
}
report(\%stock);
