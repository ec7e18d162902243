my @files = qw(a b);
for (@files) {
    print "file $_\n";
}
