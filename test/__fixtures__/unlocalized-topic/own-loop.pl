# An assignment to the sub's own loop item is not the caller's $_.
# expect: none
sub doubled {
    my @numbers = @_;
    $_ = $_ * 2 for @numbers;
    return "@numbers\n";
}
print doubled(1, 2);
