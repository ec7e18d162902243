# A callee overwrites the line.
# expect: manual callee-overwrites-topic
sub clear { $_ = "gone\n"; return }
open my $in, '<', \"a\n" or die;
while (<$in>) {
    clear();
    print;
}
