# The script's one mention would be alone once the module no longer has any.
# expect: unsafe used-only-once
use warnings;
use Util;
$line = '';
print Util::trim(), "\n";
#--- Util.pm
package Util;
sub trim { $main::line = 'a'; return $main::line }
1;
