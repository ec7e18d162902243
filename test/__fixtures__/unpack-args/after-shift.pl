# Indexes after a shift count from the next argument.
# expect: safe
sub set_size {
    my $self = shift;
    $self->{size} = $_[0];
    return $self;
}
print bless({})->set_size(3)->{size}, "\n";
#=== fixed
sub set_size {
    my $self = shift;
    my $size = shift;
    $self->{size} = $size;
    return $self;
}
print bless({})->set_size(3)->{size}, "\n";
