# Benchmark evaluates a text that is in a variable.
# expect: unsafe string-eval
use Benchmark 'timeit';
my $code = '$seen .= $size';
foreach $size (1, 2) { timeit(1, $code) }
print "[$seen]\n";
