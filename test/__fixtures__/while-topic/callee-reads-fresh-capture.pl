# A callee that only runs after a match reads that match.
# expect: safe
open my $in, '<', \"k=1\n more\n" or die;
sub show { print "key $1\n" }
while (<$in>) {
    show(1) if /^(\w)=/;
}
#=== fixed
open my $in, '<', \"k=1\n more\n" or die;
sub show { print "key $1\n" }
while (my $line = <$in>) {
    show(1) if $line =~ /^(\w)=/;
}
