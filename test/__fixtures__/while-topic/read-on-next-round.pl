# An outer loop comes back to an earlier read.
# expect: manual read-after-loop
open my $in, '<', \"a\nb\n" or die;
$_ = "none\n";
for my $round (1, 2) {
    print "before: $_";
    while (<$in>) { last }
}
