# A module installs a handler that reads $_.
# expect: unsafe handler-reads-topic
use Tracing;
for (qw(a b)) { print; warn "x\n" }
#--- Tracing.pm
package Tracing;
$SIG{__WARN__} = sub { print "[$_]" };
1;
