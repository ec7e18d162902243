# Benchmark runs a string as code.
# expect: manual called-indirectly
# flags: --globals all
use Benchmark 'timeit';
$step = 1;
sub alpha { my ($n) = @_; print $n + $step }
alpha(1);
timeit(1, 'alpha(2)');
