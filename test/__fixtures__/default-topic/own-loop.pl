# $_ is the sub's own loop item.
# expect: none
sub padded {
    return map { shift || $_ } qw(x y);
}
print padded('a'), "\n";
