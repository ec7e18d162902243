# Under our, the text of the eval would mean this package's variable.
# expect: unsafe string-eval
# expect: safe
$name = 'main';
eval 'package Other; $name = "other"';
print "$name $Other::name\n";
#=== fixed
use vars qw($name);

$name = 'main';
eval 'package Other; $name = "other"';
print "$name $Other::name\n";
