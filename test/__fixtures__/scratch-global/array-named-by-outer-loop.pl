# A caller's loop variable names the array.
# expect: unsafe computed-name

$want{fruit} = 1;
sub load { @fruit = qw(a b); print scalar(@fruit), "\n"; }
load();
foreach $k (keys %want) { print "k\n"; show(); }
sub show { print "@$k\n" }
