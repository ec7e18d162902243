# The comment stays beside the declaration.
# expect: safe
sub kind {
    my $param = "$_[0]"; # an address
    return ref $param || 'text';
}
print kind([]), "\n";
#=== fixed
sub kind {
    my ($param) = @_; # an address
    $param = "$param";
    return ref $param || 'text';
}
print kind([]), "\n";
