# The value leaves its block through last, and through die.
# expect: safe
for my $n (1 .. 3) { $found = $n; last if $n == 2; $found = 0 }
eval { $stage = 'one'; die; $stage = 'two' };
print "$found $stage\n";
#=== fixed
my $found;
for my $n (1 .. 3) { $found = $n; last if $n == 2; $found = 0 }
my $stage;
eval { $stage = 'one'; die; $stage = 'two' };
print "$found $stage\n";
