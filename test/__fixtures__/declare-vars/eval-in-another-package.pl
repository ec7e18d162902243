# Under our, the text of the eval would mean this package's variable.
# expect: safe
$VERSION = 'main';
eval 'package Other; $VERSION = "other"';
print "$VERSION $Other::VERSION\n";
#=== fixed
use vars qw($VERSION);

$VERSION = 'main';
eval 'package Other; $VERSION = "other"';
print "$VERSION $Other::VERSION\n";
