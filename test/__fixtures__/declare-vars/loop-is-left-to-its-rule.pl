# A loop's variable that no callee uses does not get our.
# expect: none
# flags: --all-rules --enable declare-vars
foreach $word (qw(ash beech)) { print "$word\n" }
#=== fixed
foreach my $word (qw(ash beech)) { print "$word\n" }
