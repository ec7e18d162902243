# The outer declaration goes once nothing uses it.
# expect: safe
# expect: safe
use strict;
my ($i, $total);
for ($i = 0; $i < 2; $i++) { $total += $i }
for $i (1, 2) { $total += $i }
print "$total\n";
#=== fixed
use strict;
my $total;
for (my $i = 0; $i < 2; $i++) { $total += $i }
for my $i (1, 2) { $total += $i }
print "$total\n";
