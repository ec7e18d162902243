# A do block runs before the first read.
# expect: manual needs-no-block
require './reader.pl';
#--- reader.pl
open my $in, '<', \"a\n" or die;
$_ = "first\n";
do { print } while <$in>;
1;
