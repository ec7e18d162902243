# A callee has put an object in the variable that the loop clears.
# expect: unsafe callee-uses-variable
package Lock; sub DESTROY { print "unlock during $main::step\n" }
package main;
sub acquire { $_[0] = bless {}, 'Lock' }
my $lock;
acquire($lock);
foreach $step (qw(a b)) { undef $lock if $step eq 'a'; print "$step\n" }
