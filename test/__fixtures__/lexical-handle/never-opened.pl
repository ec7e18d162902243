# Printing to an unopened bareword fails quietly.
# expect: unsafe may-be-unopened
if (@ARGV) { open(TRACE, '>', 'trace.tmp') or die }
print TRACE "started\n";
close(TRACE);
print "done\n";
