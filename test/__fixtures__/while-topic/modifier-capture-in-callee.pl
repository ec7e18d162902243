# A block would hide the statement's match from a sub that is called later.
# expect: unsafe captures-read-later
require './reader.pl';
#--- reader.pl
open my $in, '<', \"a1\nc2\n" or die;
sub last_seen { print "last $1\n" }
my $count;
/(\d)/ and $count++ while <$in>;
last_seen(1);
1;
