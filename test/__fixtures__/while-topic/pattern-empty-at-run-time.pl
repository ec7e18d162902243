# A filter that is not given stands for the pattern that matched an earlier line.
# expect: safe
my $filter = shift || '';
open my $in, '<', \"# one\ntwo\n" or die;
while (<$in>) {
    next if /^#/;
    print if /$filter/;
}
print "done\n";
#=== fixed
my $filter = shift || '';
open my $in, '<', \"# one\ntwo\n" or die;
while (local $_ = <$in>) {
    next if /^#/;
    print if /$filter/;
}
print "done\n";
