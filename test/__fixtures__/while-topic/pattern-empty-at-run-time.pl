# A filter that is not given stands for the pattern that matched an earlier line.
# expect: safe
require './reader.pl';
#--- reader.pl
my $filter = shift || '';
open my $in, '<', \"# one\ntwo\n" or die;
while (<$in>) {
    next if /^#/;
    print if /$filter/;
}
print "done\n";
1;
#=== fixed
require './reader.pl';
#--- reader.pl
my $filter = shift || '';
open my $in, '<', \"# one\ntwo\n" or die;
my $line;
while ($line = <$in>) {
    next if $line =~ /^#/;
    print $line if $line =~ /$filter/;
}
print "done\n";
1;
