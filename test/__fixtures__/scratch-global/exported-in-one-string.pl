# An export list is split from one string.
# expect: none
use Settings;
sub run { $level = shift; Settings::show(1); print $level }
run(1);
#--- Settings.pm
package Settings;
use Exporter 'import';
@EXPORT = split ' ', '$level $other';
sub show { print "<$level>" }
1;
