# A file without a package line hands the package that loads it on to the files that it loads.
# expect: unsafe aliased-variable
package Report;
require './first.pl';
$host = 'none';
foreach $host (qw(a b)) { ping(1) }
#--- first.pl
require './second.pl';
1;
#--- second.pl
sub ping { print "ping $host\n" }
1;
