# The keeper's glob follows the second open.
# expect: unsafe aliased-handle
my $kept;
sub keep { $kept ||= shift }
for my $text ("a\n", "b\n") {
    open(IN, '<', \$text) or die;
    keep(\*IN);
    print <$kept>;
    close(IN);
}
