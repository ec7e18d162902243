# As a closure, each copy of the sub would have a flip-flop of its own.
# expect: safe
$lim = 2;
sub mk { sub { ($_[0] == 1 .. $_[0] == $lim) ? 'y' : 'n' } }
print mk()->(1), mk()->(5), "\n";
#=== fixed
our $lim = 2;
sub mk { sub { ($_[0] == 1 .. $_[0] == $lim) ? 'y' : 'n' } }
print mk()->(1), mk()->(5), "\n";
