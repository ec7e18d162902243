# The sub is also found in the symbol table.
# expect: unsafe computed-name
# flags: --globals all
use strict;
my $level = 1;
sub test_a { print "$level\n" }
test_a();
$main::{$_}->() for grep /^test_/, keys %main::;
