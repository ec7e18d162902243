# An empty pattern stands for the one that matched an earlier line.
# expect: safe
open my $in, '<', \"k=1\nfoo\n" or die;
while (<$in>) {
    print "again: $_" if //;
    /k/;
}
#=== fixed
open my $in, '<', \"k=1\nfoo\n" or die;
while (local $_ = <$in>) {
    print "again: $_" if //;
    /k/;
}
