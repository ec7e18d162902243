# The singular of @as is not used, since $a belongs to sort.
# expect: safe
my @as = (1, 2);
for (@as) {
    print "$_\n";
}
#=== fixed
my @as = (1, 2);
for my $number (@as) {
    print "$number\n";
}
