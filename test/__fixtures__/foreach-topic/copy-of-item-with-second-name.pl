# The array has a second name, so the copy stays a copy.
# expect: none
use feature 'refaliasing'; no warnings;
my @stock = (3);
\my @same = \@stock;
for (@stock) { my $before = $_; $same[0]--; print "$before\n" }
