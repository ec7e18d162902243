# The idiom print while <$IN> at the top level of a script is not blown up into a block.
# expect: none
use strict;
use warnings;
my $notice = "Closed on Monday.\nOpen again on Tuesday.\n";
open my $IN, '<', \$notice or die "cannot read: $!";
print "NOTICE\n";
print while <$IN>;
close $IN;
