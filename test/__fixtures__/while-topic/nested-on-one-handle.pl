# The outer body reads the line at which the inner loop stopped.
# expect: safe
# expect: manual read-after-loop
open my $in, '<', \"head\na\nend\n" or die;
while (<$in>) {
    while (<$in>) { last if /^end/ }
    print;
}
#=== fixed
open my $in, '<', \"head\na\nend\n" or die;
while (my $line = <$in>) {
    while ($line = <$in>) { last if $line =~ /^end/ }
    print $line;
}
