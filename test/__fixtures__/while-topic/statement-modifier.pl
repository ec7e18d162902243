# A statement modifier stays on its line.
# expect: safe
require './reader.pl';
#--- reader.pl
open my $in, '<', \"a\nb\n" or die;
print while <$in>;
1;
#=== fixed
require './reader.pl';
#--- reader.pl
open my $in, '<', \"a\nb\n" or die;
print while local $_ = <$in>;
1;
