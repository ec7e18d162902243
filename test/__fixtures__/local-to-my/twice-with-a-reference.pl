# A reference to the first array must not see the second one's values.
# expect: safe
sub both {
    local @row = (1, 2);
    push @rows, \@row;
    local @row = (3, 4);
    push @rows, \@row;
}
both();
print "@$_\n" for @rows;
#=== fixed
sub both {
    local @row = (1, 2);
    push @rows, \@row;
    my @row = (3, 4);
    push @rows, \@row;
}
both();
print "@$_\n" for @rows;
