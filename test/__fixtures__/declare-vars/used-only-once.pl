# The sub's own variable would leave one mention behind, so the file gets the declaration.
# expect: unsafe used-only-once
# expect: safe
use warnings;
sub double { $n = 2 * shift; return $n }
print double(2), "\n";
for $n (1) { print "once\n" }
#=== fixed
use warnings;
our $n;
sub double { $n = 2 * shift; return $n }
print double(2), "\n";
for $n (1) { print "once\n" }
