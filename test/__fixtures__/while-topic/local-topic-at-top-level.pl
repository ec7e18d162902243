# The main loop of a script has no caller whose $_ it could harm, so it does not get a local $_.
# expect: none
use strict;
use warnings;
sub is_comment { return /^\s*#/ }
open my $in, '<', \"# hosts\nalpha\nbeta\n" or die;
while (<$in>) {
    next if is_comment();
    print "host: $_";
}
close $in;
