# Both arguments are tags, so neither is $value.
# expect: none
sub normal {
    my ($tag) = @_;
    return lc $tag;
}
sub same {
    my $one = normal($_[0]);
    return $one eq normal($_[1]);
}
print same('A', 'a'), "\n";
