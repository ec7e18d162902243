# A chained comparison may stop before its last operand.
# expect: none
sub work {
    my $in = 0 < $_[0] < ($val = $_[0] + 1);
    return $val;
}
print work(1), work(0);
