# A loop that only edits some scalars is an idiom.
# expect: none
my ($from, $to) = (' a', ' b');
for ($from, $to) { s/^ //; tr/a-z/A-Z/ }
print "$from $to\n";
