# With the other rules, the arguments are then unpacked and the loop gets its own variable.
# expect: safe
# expect: safe
# expect: safe
# flags: --all-rules
sub total {
    local $start = $_[0];
    local $list = $_[1];
    local ($sum, $item);
    $sum = $start;
    foreach $item (@$list) { $sum += $item }
    return $sum;
}
print total(1, [2, 3]), "\n";
#=== fixed
sub total {
    my ($start, $list) = @_;
    my ($sum);
    $sum = $start;
    foreach my $item (@$list) { $sum += $item }
    return $sum;
}
print total(1, [2, 3]), "\n";
