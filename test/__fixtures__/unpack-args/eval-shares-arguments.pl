# An eval lends the sub its caller's @_, which a shift would shorten.
# expect: safe
sub front { eval '&back;'; print "left: @_\n" }
sub back {
    my $kind = shift;
    print "$kind $_[0] $_[0]\n";
}
front(1, 2, 3);
#=== fixed
sub front { eval '&back;'; print "left: @_\n" }
sub back {
    my $kind = shift;
    my ($value) = @_;
    print "$kind $value $value\n";
}
front(1, 2, 3);
