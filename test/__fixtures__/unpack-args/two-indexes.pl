# Arguments that are all indexes get the usual letters.
# expect: safe
my @cells = ([1, 2], [3, 4]);
sub show {
    print "$cells[$_[0]][$_[1]]\n";
}
show(1, 0);
#=== fixed
my @cells = ([1, 2], [3, 4]);
sub show {
    my ($i, $j) = @_;
    print "$cells[$i][$j]\n";
}
show(1, 0);
