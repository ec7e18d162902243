# A closure writes to the variable through \@_.
# expect: unsafe source-may-change
sub counter { my $args = \@_; sub { $args->[0]++ } }
sub run {
    my $hits = 0;
    my $inc = counter($hits);
    show($hits, $inc);
}
sub show {
    $_[1]->();
    print "$_[0] $_[0]\n";
}
run();
