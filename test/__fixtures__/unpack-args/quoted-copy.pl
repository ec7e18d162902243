# A copy in quotes stays a string.
# expect: safe
sub kind {
    my $param = "$_[0]";
    return ref $param || 'text';
}
print kind([]), "\n";
#=== fixed
sub kind {
    my ($param) = @_;
    $param = "$param";
    return ref $param || 'text';
}
print kind([]), "\n";
