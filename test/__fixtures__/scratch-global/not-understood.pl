# Code that cannot be parsed may depend on the change.
# expect: manual not-understood
# fatal: syntax error
sub bump {
    $count = shift;
    print "$count\n";
    my $total = 1 plus 1;
}
