# The exported variables are named in a string that is split later.
# expect: none

use Conf;
sub f { $level = 3; print "$level\n" }
f(); Conf::p();
#--- Conf.pm
package Conf;
use Exporter; @ISA = 'Exporter';
my $vars = '$level $other';
@EXPORT = split ' ', $vars;
sub p { print "l=$level\n" }
1;
