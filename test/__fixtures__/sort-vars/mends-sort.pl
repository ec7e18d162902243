# The sort block starts to work.
# expect: unsafe mends-sort-block
# flags: --unsafe
# prints: 2 3 4 1
my $a = 1;
print join(' ', sort { $a <=> $b } 3, 2, 4), " $a\n";
#=== fixed
my $value = 1;
print join(' ', sort { $a <=> $b } 3, 2, 4), " $value\n";
