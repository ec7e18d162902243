# UNIVERSAL::can looks a sub up by a name made at run time.
# expect: unsafe computed-name
# flags: --globals all
use strict;
my $step = 1;
sub alpha { my ($n) = @_; print $n + $step }
alpha(1);
UNIVERSAL::can('main', lc 'ALPHA')->(2);
