# A caller that lends its @_ would see the shift.
# expect: none
sub tries {
    local $limit = $_[0] || 3;
    print "$limit\n";
}
sub run { &tries; print scalar(@_), "\n" }
run(5);
