# Without a close, a callee sees the count go on from file to file.
# expect: unsafe line-counter
sub show { print "$.: @_" }
for my $text ("a\n", "b\n") {
    open(IN, '<', \$text) or die;
    while (my $line = <IN>) { show($line) }
}
