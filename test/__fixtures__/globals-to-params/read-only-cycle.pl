# A value goes all the way round a cycle.
# expect: safe
# flags: --globals all
my $step = 2;
sub down  { my ($n) = @_; return $n > 0 ? again($n - $step) : $n }
sub again { my ($n) = @_; return down($n) }
print down(5), "\n";
#=== fixed
my $step = 2;
sub down  { my ($n, $step) = @_; return $n > 0 ? again($n - $step, $step) : $n }
sub again { my ($n, $step) = @_; return down($n, $step) }
print down(5, $step), "\n";
