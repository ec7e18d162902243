# Beside @a and @b the letters still make sense.
# expect: none
sub same_size {
    my ($a, $b) = @_;
    my @a = split //, $a;
    my @b = split //, $b;
    return @a == @b;
}
print same_size(sort { $a cmp $b } 'cd', 'ab'), "\n";
