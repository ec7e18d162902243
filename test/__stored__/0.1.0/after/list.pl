my @files = qw(a b);
for my $file (@files) {
    print "file $file\n";
}
