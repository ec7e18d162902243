# One sub of a cycle is also called through a reference.
# expect: manual mutual-recursion
# expect: manual called-indirectly
# flags: --globals all
my $calls = 0;
sub is_even { my ($n) = @_; $calls++; return $n ? is_odd($n - 1)  : 1 }
sub is_odd  { my ($n) = @_; $calls++; return $n ? is_even($n - 1) : 0 }
my $test = \&is_odd;
print is_even(4), $test->(3), " $calls\n";
