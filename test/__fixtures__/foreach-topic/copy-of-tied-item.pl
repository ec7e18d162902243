# A tied item changes with its object, so the copy stays a copy.
# expect: none
package Tick; my $t = 0; sub TIEARRAY { bless [], shift } sub FETCHSIZE { 1 } sub FETCH { $t } sub advance { $t++ }
package main;
tie my @clock, 'Tick';
for (@clock) { my $start = $_; Tick::advance(); print "$start\n" }
