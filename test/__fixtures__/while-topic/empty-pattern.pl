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
my $line;
while ($line = <$in>) {
    print "again: $line" if $line =~ //;
    $line =~ /k/;
}
1;
