# A file without a package line is compiled in the package that loads it, and shares its variables.
# expect: none
package Report;
require './util.pl';
sub run {
    $host = shift;
    ping(1);
    print "$host\n";
}
run('a');
#--- util.pl
sub ping { print "ping $host\n" }
1;
