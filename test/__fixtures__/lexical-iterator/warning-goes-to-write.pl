# Tie::Handle sends a warning to WRITE.
# expect: unsafe callee-uses-variable
package Err;
use base 'Tie::Handle';
sub TIEHANDLE { bless [], shift }
sub WRITE { print STDOUT "problem near $main::row\n" }
package main;
use warnings; no warnings 'once';
tie *STDERR, 'Err';
my $total = 0;
our $row;
foreach $row ('1', '2x') { $total += $row }
