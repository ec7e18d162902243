# The names of exported variables are put together.
# expect: none

use Conf;
sub f { $level = 3; print "$level\n" }
f(); Conf::p();
#--- Conf.pm
package Conf;
use Exporter; @ISA = 'Exporter';
@EXPORT = map { sprintf '$%s', $_ } qw(level);
sub p { print "l=$level\n" }
1;
