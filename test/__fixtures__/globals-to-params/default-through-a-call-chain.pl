# The parameter is threaded through the sub in between, and through recursion.
# expect: safe
use strict;
use warnings;
my $indent = '  ';
sub line {
    my ($depth) = @_;
    return $depth ? $indent . line($depth - 1) : 'x';
}
sub page {
    my ($depth) = @_;
    return '[' . line($depth) . ']';
}
$indent = '..';
print page(2), "\n";
#=== fixed
use strict;
use warnings;
my $indent = '  ';
sub line {
    my ($depth, $indent) = @_;
    return $depth ? $indent . line($depth - 1, $indent) : 'x';
}
sub page {
    my ($depth, $indent) = @_;
    return '[' . line($depth, $indent) . ']';
}
$indent = '..';
print page(2, $indent), "\n";
