# __SUB__ calls the sub with the old arguments.
# expect: manual called-indirectly
# flags: --globals all
use feature 'current_sub';
my $mark = '-';
$mark .= '>';
sub tree { my ($n) = @_; print "$mark$n\n"; __SUB__->($n - 1) if $n }
tree(1);
