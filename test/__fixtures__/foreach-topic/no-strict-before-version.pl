# A version does not undo no strict.
# expect: unsafe code-reference
use strict;
no strict 'refs';
use 5.012;
sub cmd_show { "show $_" }
my $cmd = 'show';
for (qw(a b)) { print "$_ ", &{"cmd_$cmd"}(1), "\n" }
