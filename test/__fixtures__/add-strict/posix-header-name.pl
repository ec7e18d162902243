# POSIX takes the name of a header for its tag.
# expect: safe
use POSIX qw(errno_h);
my $code = ENOENT;
print "$code\n";
#=== fixed
use strict;
use POSIX qw(errno_h);
my $code = ENOENT;
print "$code\n";
