# Without a close, the count goes on from one file to the next.
# expect: unsafe line-counter
for my $text ("a\n", "b\n") {
    open(IN, '<', \$text) or die;
    while (<IN>) { print "$. $_" }
}
