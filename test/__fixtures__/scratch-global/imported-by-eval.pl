# A module's import assigns globs in a string eval.
# expect: none
use Settings;
sub run { $level = shift; Settings::show(1); print $level }
run(1);
#--- Settings.pm
package Settings;
sub import { my $user = caller; eval "*${user}::$_ = \\\$$_" for qw(level) }
sub show { print "<$level>" }
1;
