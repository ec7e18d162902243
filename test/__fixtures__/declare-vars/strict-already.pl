# A file with strict has imported what it does not declare.
# expect: none
use strict;
use Config;
print defined $Config{osname}, "\n";
