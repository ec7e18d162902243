# An importer calls the sub where the code seems to call a builtin.
# expect: manual ambiguous-call
# flags: --globals all --closed-world
use Clock;
$Clock::now = 2;
print time(), Clock::time(), "\n";
#--- Clock.pm
package Clock;
use Exporter 'import';
our @EXPORT = 'time';
our $now = 1;
sub time { return $now }
1;
