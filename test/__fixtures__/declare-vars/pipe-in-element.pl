# A hash holds the pipe.
# expect: unsafe keeps-value-alive
# expect: safe
open($out{s}, '| sort');
print "header\n";
print { $out{s} } "b\na\n";
#=== fixed
our %out;

open($out{s}, '| sort');
print "header\n";
print { $out{s} } "b\na\n";
