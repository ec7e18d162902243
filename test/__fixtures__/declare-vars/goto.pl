# The jump passes over the first assignment.
# expect: safe
$n = 0;
AGAIN:
$sum += $n;
goto AGAIN if ++$n < 3;
print "$sum\n";
#=== fixed
my ($n, $sum);

$n = 0;
AGAIN:
$sum += $n;
goto AGAIN if ++$n < 3;
print "$sum\n";
