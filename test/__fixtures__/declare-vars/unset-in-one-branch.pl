# A branch outside any loop runs once, so its counter and its list can start there.
# expect: safe
if (@ARGV == 0) {
    for my $n (1, 2) { $count++; push @seen, $n }
    print "$count: @seen\n";
}
#=== fixed
if (@ARGV == 0) {
    my ($count, @seen);
    for my $n (1, 2) { $count++; push @seen, $n }
    print "$count: @seen\n";
}
