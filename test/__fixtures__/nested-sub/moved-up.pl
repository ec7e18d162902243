# A sub below its first call moves up with its comment.
# expect: unsafe sees-current-variables
# flags: --unsafe
# prints: 1 2
# prints: 2 1
sub ordered {
    my ($sign) = @_;

    my @sorted = sort by_sign 1, 2;
    return "@sorted\n";

    # Descending if the sign is negative.
    sub by_sign {
        $sign * ($a <=> $b);
    }
}
print ordered(1), ordered(-1);
#=== fixed
sub ordered {
    my ($sign) = @_;

    # Descending if the sign is negative.
    my $by_sign = sub {
        $sign * ($a <=> $b);
    };

    my @sorted = sort $by_sign 1, 2;
    return "@sorted\n";
}
print ordered(1), ordered(-1);
