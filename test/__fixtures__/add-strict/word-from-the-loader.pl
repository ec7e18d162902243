# The script has imported the constant that its library uses.
# expect: unsafe unknown-bareword
use strict;
use Fcntl;
require './modes.pl';
print mode(), "\n";
#--- modes.pl
sub mode { return O_RDONLY }
1;
