# Relies on prototype falling back on $_.
# expect: safe
use strict;
use warnings;
sub pair($$) { return "@_" }
sub single($) { return "@_" }
for (qw(pair single)) {
    my $shape = prototype;
    print "$_ takes $shape\n";
}
#=== fixed
use strict;
use warnings;
sub pair($$) { return "@_" }
sub single($) { return "@_" }
for my $name (qw(pair single)) {
    my $shape = prototype $name;
    print "$name takes $shape\n";
}
