# The bareword is a constant that a library imported into main.
# expect: unsafe unknown-bareword
BEGIN { require './common.pl' }
my $flags = O_RDONLY;
print "$flags\n";
#--- common.pl
use strict;
use Fcntl;
1;
