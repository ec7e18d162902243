# One sub leaves a list behind for the next.
# expect: safe
use strict;
my @orders;
sub load {
    push @orders, split ' ', $ENV{NO_SUCH_ORDERS} || 'tea milk';
}
sub ship {
    my ($carrier) = @_;
    print "$carrier takes @orders\n";
}
load();
ship('van');
#=== fixed
use strict;
my @orders;
sub load {
    push @orders, split ' ', $ENV{NO_SUCH_ORDERS} || 'tea milk';
}
sub ship {
    my ($carrier, $orders) = @_;
    print "$carrier takes @$orders\n";
}
load();
ship('van', \@orders);
