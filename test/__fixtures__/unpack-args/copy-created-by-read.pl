# So does a mere read through the copy.
# expect: manual copy-diverges
sub run {
    my ($options) = @_;
    my $count = $options->{count};
    print "using defaults\n" unless $_[0];
}
run();
