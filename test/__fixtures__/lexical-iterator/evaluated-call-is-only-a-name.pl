# Before parentheses, the unknown piece is the name of a sub.
# expect: safe
sub show { print "at @_\n" }
sub perform { eval "&$_[0]('once')" }
foreach $step (qw(fetch build)) { perform(lc 'SHOW'); print "$step\n" }
#=== fixed
sub show { print "at @_\n" }
sub perform { eval "&$_[0]('once')" }
foreach my $step (qw(fetch build)) { perform(lc 'SHOW'); print "$step\n" }
