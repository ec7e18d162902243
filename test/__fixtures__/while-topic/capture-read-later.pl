# The statement keeps its form, so the code after it sees the same captures.
# expect: safe
require './reader.pl';
#--- reader.pl
open my $in, '<', \"a1\n" or die;
/(\d)/ and print while <$in>;
print defined $1 ? "set\n" : "unset\n";
1;
#=== fixed
require './reader.pl';
#--- reader.pl
open my $in, '<', \"a1\n" or die;
/(\d)/ and print while local $_ = <$in>;
print defined $1 ? "set\n" : "unset\n";
1;
