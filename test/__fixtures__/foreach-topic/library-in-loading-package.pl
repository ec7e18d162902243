# A sub in a file without a package line belongs to the package that loads it.
# expect: unsafe callee-reads-topic
package Report;
require './util.pl';
sub show { print "[$_]" }
for (qw(a b)) { print; main::relay(1) }
package main;
sub relay { Report::ping(1) }
#--- util.pl
sub ping { show(1) }
1;
