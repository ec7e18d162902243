# Code between the #<<< and #>>> markers was laid out by hand, and keeps its lines.
# expect: none
use strict;
use warnings;
sub box {
    #<<<
    my $left   = $_[0];
    my $top    = $_[1];
    my $width  = $_[2] || 10;
    my $height = $_[3] ||  5;
    #>>>
    return "${width}x$height+$left+$top";
}
print box(1, 2), ' ', box(0, 0, 3, 4), "\n";
