# Code after __DATA__ calls the sub.
# expect: manual name-in-string
# flags: --globals all
use Lazy;
print Lazy::twice(), "\n";
#--- Lazy.pm
package Lazy;
use SelfLoader;
our $count = 1;
sub _bump { return $count++ }
_bump();
1;
__DATA__
sub twice { _bump(); return _bump() }
