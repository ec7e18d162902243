# The file's own code reads what a BEGIN block left.
# expect: unsafe caller-reads-topic
BEGIN {
    open my $in, '<', \"x\ny\n" or die;
    while (<$in>) { last }
}
print;
