# A skipped argument becomes undef.
# expect: safe
sub ends {
    my $first = $_[0];
    my $third = $_[2];
    return "$first$third";
}
print ends(1, 2, 3), "\n";
#=== fixed
sub ends {
    my ($first, undef, $third) = @_;
    return "$first$third";
}
print ends(1, 2, 3), "\n";
