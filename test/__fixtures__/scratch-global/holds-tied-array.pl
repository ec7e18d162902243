# The reference keeps a tied array from writing its file.
# expect: unsafe keeps-value-alive
use Tie::File; sub lines { tie my @l, 'Tie::File', 'o', autodefer => 0; (tied @l)->defer; \@l }
sub w {
    $l = lines();
    $l->[0] = 'x';
}
w(); print -s 'o' || 0;
