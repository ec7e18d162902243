# A statement modifier that never looks at the line needs no variable.
# expect: safe
require './reader.pl';
#--- reader.pl
open my $in, '<', \"a\n0" or die;
my $count = 0;
$count++ while <$in>;
print "$count\n";
1;
#=== fixed
require './reader.pl';
#--- reader.pl
open my $in, '<', \"a\n0" or die;
my $count = 0;
$count++ while defined(<$in>);
print "$count\n";
1;
