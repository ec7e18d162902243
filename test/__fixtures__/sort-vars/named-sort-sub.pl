# A named sort sub starts to work.
# expect: unsafe mends-sort-block
# flags: --unsafe
# prints: 1 2 3 5
my $a = 5;
sub by_number { $a <=> $b }
print join(' ', sort by_number 1, 3, 2), " $a\n";
#=== fixed
my $value = 5;
sub by_number { $a <=> $b }
print join(' ', sort by_number 1, 3, 2), " $value\n";
