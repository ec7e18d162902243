# A `_` prototype passes $_ unseen.
# expect: manual callee-reads-topic
sub loud(_) { uc $_[0] }
for (qw(x y)) {
    print $_, loud, "\n";
}
