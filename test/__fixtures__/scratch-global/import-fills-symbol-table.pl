# An import copies entries between symbol tables.
# expect: none

use Conf;
sub f { $level = 3; print "$level\n" }
f(); Conf::p();
#--- Conf.pm
package Conf;
$level = 1;
sub import { my $p = caller;
for my $k (keys %Conf::) { next if $k eq 'import'; ${"${p}::"}{$k} = $Conf::{$k} } }
sub p { print "l=$level\n" }
1;
