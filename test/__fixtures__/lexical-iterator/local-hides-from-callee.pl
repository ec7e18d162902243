# The local stays where a callee would see the outer value without it.
# expect: safe
$k = 'outer';
sub peek { print defined $k ? $k : 'hidden', "\n" }
sub show {
    local ($k);
    foreach $k (1, 2) { print "$k\n" }
    peek();
}
show();
#=== fixed
$k = 'outer';
sub peek { print defined $k ? $k : 'hidden', "\n" }
sub show {
    local ($k);
    foreach my $k (1, 2) { print "$k\n" }
    peek();
}
show();
