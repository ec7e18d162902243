# The methods of the tie are installed under computed names.
# expect: unsafe callee-uses-variable
package Traced;
sub TIEHASH { bless {}, shift }
for my $op (qw(fetch store)) { *{ uc $op } = sub { print "$op during $main::phase\n"; 1 } }
package main;
tie %h, 'Traced';
foreach $phase (qw(load save)) { $h{x} = 1 }
