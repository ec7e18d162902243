# An inner read loop overwrites the item.
# expect: manual inner-loop-overwrites-topic
my @texts = ("a\n", "b\n");
for (@texts) {
    open my $in, '<', \"$_" or die;
    while (<$in>) { print }
}
