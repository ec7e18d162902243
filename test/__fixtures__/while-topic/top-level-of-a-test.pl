# A test has no caller, and local $_ would only be noise there.
# expect: none
use Test::More tests => 1;
require './Echo.pm';
while (<DATA>) {
    ok(Echo->line($_));
}
__DATA__
a
#--- Echo.pm
package Echo;
sub line { return /a/ }
1;
