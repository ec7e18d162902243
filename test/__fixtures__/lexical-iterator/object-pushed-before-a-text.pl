# The array holds an object, though a text was pushed last.
# expect: unsafe callee-uses-variable
package Guard; sub DESTROY { print "released in $main::phase\n" }
package main;
my @held;
push @held, bless({}, 'Guard'), 'db';
foreach $phase (qw(commit done)) { @held = (); print "$phase\n" }
