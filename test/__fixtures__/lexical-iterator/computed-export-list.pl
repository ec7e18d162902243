# A module exports a variable whose name no string spells out.
# expect: unsafe aliased-variable
use Settings;
for ($level = 1; $level < 3; $level++) { Settings::show(1) }
#--- Settings.pm
package Settings;
use Exporter 'import';
@EXPORT = map { "\$$_" } qw(level);
$level = 0;
sub show { print "[$level]" }
1;
