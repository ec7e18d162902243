# The one mention that remains would draw a warning.
# expect: unsafe used-only-once
use warnings;
$name = 'unused';
foreach $name (qw(x y)) { print "$name\n" }
