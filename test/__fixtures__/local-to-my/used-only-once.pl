# The one mention that would remain draws a warning.
# expect: unsafe used-only-once
use warnings;
$depth = 1;
sub show { local $depth = 2; print "$depth\n" }
show();
