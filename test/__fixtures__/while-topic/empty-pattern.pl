# An empty pattern stands for the one that matched an earlier line.
# expect: safe
require './reader.pl';
#--- reader.pl
open my $in, '<', \"k=1\nfoo\n" or die;
while (<$in>) {
    print "again: $_" if //;
    /k/;
}
1;
#=== fixed
require './reader.pl';
#--- reader.pl
open my $in, '<', \"k=1\nfoo\n" or die;
while (local $_ = <$in>) {
    print "again: $_" if //;
    /k/;
}
1;
