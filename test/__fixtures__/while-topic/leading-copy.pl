# A leading copy becomes the loop's variable.
# expect: safe
open my $in, '<', \"a\nb\n" or die;
while (<$in>) {
    my $record = $_;
    chomp $record;
    print "[$record]";
}
#=== fixed
open my $in, '<', \"a\nb\n" or die;
while (my $record = <$in>) {
    chomp $record;
    print "[$record]";
}
