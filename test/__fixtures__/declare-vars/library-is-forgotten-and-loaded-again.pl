# The second run of the library goes on from the first.
# expect: safe
for (1, 2) { delete $INC{'./c.pl'}; require './c.pl' }
#--- c.pl
$runs++;
print "$runs\n";
1;
#=== fixed
for (1, 2) { delete $INC{'./c.pl'}; require './c.pl' }
#--- c.pl
our $runs;

$runs++;
print "$runs\n";
1;
