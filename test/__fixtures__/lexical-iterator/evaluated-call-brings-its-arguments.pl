# With no parentheses after it, the unknown piece may be a whole call.
# expect: unsafe computed-name
sub show { print "at @_\n" }
sub perform { eval "&$_[0]" }
foreach $step (qw(fetch build)) { perform(lc 'SHOW($STEP)') }
