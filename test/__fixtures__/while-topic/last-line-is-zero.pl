# The implicit defined test survives.
# expect: safe
open my $in, '<', \"1\n0" or die;
while (<$in>) {
    print "[$_]";
}
#=== fixed
open my $in, '<', \"1\n0" or die;
while (my $line = <$in>) {
    print "[$line]";
}
