# `($_) = @_` is an assignment too.
# expect: safe
sub is_number {
    ($_) = @_;
    return /^\d+$/ ? 'yes' : 'no';
}
print is_number(12), "\n";
#=== fixed
sub is_number {
    my ($text) = @_;
    return $text =~ /^\d+$/ ? 'yes' : 'no';
}
print is_number(12), "\n";
