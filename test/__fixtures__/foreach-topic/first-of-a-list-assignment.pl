# The first variable of a list assignment becomes the loop variable.
# expect: safe
my %price = (tea => 2);
for (sort keys %price) {
    my ($drink, $cost) = ($_, $price{$_});
    print "$drink $cost $_\n";
}
#=== fixed
my %price = (tea => 2);
for my $drink (sort keys %price) {
    my ($cost) = ($price{$drink});
    print "$drink $cost $drink\n";
}
