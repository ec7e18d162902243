# A sub that is called later sees the same captures too.
# expect: safe
require './reader.pl';
#--- reader.pl
open my $in, '<', \"a1\nc2\n" or die;
sub last_seen { print "last $1\n" }
my $count;
/(\d)/ and $count++ while <$in>;
last_seen(1);
1;
#=== fixed
require './reader.pl';
#--- reader.pl
open my $in, '<', \"a1\nc2\n" or die;
sub last_seen { print "last $1\n" }
my $count;
/(\d)/ and $count++ while local $_ = <$in>;
last_seen(1);
1;
