# Once the read loop has its own variable, the outer loop is named.
# expect: manual inner-loop-overwrites-topic
# flags: --all-rules
my @texts = ("a\n", "b\n");
for (@texts) {
    open my $in, '<', \"$_" or die;
    while (<$in>) { print }
}
#=== fixed
my @texts = ("a\n", "b\n");
for my $text (@texts) {
    open my $in, '<', \"$text" or die;
    while (my $line = <$in>) { print $line }
}
