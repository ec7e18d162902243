# Subs that call each other get the parameter together.
# expect: safe
# flags: --globals all
my $calls = 0;
sub is_even { my ($n) = @_; $calls++; return $n ? is_odd($n - 1)  : 1 }
sub is_odd  { my ($n) = @_; $calls++; return $n ? is_even($n - 1) : 0 }
print is_even(4), " $calls\n";
#=== fixed
my $calls = 0;
sub is_even { my ($n, $calls_ref) = @_; $$calls_ref++; return $n ? is_odd($n - 1, $calls_ref)  : 1 }
sub is_odd  { my ($n, $calls_ref) = @_; $$calls_ref++; return $n ? is_even($n - 1, $calls_ref) : 0 }
print is_even(4, \$calls), " $calls\n";
