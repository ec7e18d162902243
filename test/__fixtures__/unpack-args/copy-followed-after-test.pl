# After a test, following the copy creates nothing.
# expect: safe
sub run {
    my ($options) = @_;
    return unless ref $options eq 'HASH';
    my $count = $options->{count};
    print "$count options\n" if $_[0];
}
run({ count => 1 });
#=== fixed
sub run {
    my ($options) = @_;
    return unless ref $options eq 'HASH';
    my $count = $options->{count};
    print "$count options\n" if $options;
}
run({ count => 1 });
