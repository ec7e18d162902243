# A call in the rest of the first clause reads the variable.
# expect: unsafe callee-uses-variable
# expect: safe
@rows = qw(a b c d);
sub rows_left { return @rows - $i }
$i = 2;
for ($i = 0, $n = rows_left(); $i < $n; $i++) { print "$rows[$i]\n" }
#=== fixed
@rows = qw(a b c d);
sub rows_left { return @rows - $i }
$i = 2;
for ($i = 0, my $n = rows_left(); $i < $n; $i++) { print "$rows[$i]\n" }
