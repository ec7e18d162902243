# Uses before the copy take its name, though it changes later.
# expect: safe
sub tidy {
    return '' unless defined $_[0];
    my $name = $_[0];
    $name =~ s/ //g;
    return $name;
}
print tidy('a b'), "\n";
#=== fixed
sub tidy {
    my ($name) = @_;
    return '' unless defined $name;
    $name =~ s/ //g;
    return $name;
}
print tidy('a b'), "\n";
