# The variable takes the argument first, and looks into it if it is a hash.
# expect: safe
sub resize {
    my $size = ref($_[0]) eq 'HASH' ? $_[0]->{size} : $_[0];
    return "size $size\n";
}
print resize(1), resize({ size => 2 });
#=== fixed
sub resize {
    my ($size) = @_;
    $size = $size->{size} if ref($size) eq 'HASH';
    return "size $size\n";
}
print resize(1), resize({ size => 2 });
