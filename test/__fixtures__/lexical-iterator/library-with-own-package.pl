# A loaded file that names its package shares nothing with the one that loads it.
# expect: safe
package Report;
require './util.pl';
foreach $host (qw(a b)) { print $host; main::ping(1) }
#--- util.pl
package main;
$host = 'none';
sub ping { print "ping $host\n" }
1;
#=== fixed
package Report;
require './util.pl';
foreach my $host (qw(a b)) { print $host; main::ping(1) }
#--- util.pl
package main;
$host = 'none';
sub ping { print "ping $host\n" }
1;
