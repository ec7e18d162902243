# Outside any sub there are no arguments at all.
# expect: unsafe meant-loop-item
my @rows = ([1], [2]);
for (@rows) { print $_[0] || '-', "\n" }
