# A statement modifier becomes a block.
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
while (my $line = <$in>) {
    print $line;
}
1;
