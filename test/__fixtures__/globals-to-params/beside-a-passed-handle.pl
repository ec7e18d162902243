# A glob that only serves as a handle is no way to call a sub by its name.
# expect: safe
# flags: --globals all
sub heading {
    local *OUT = $_[0];
    print OUT "Report\n";
}
sub total {
    my ($count) = @_;
    return $count * $price;
}
$price = 3;
heading(*STDOUT);
print total(2), "\n";
#=== fixed
sub heading {
    local *OUT = $_[0];
    print OUT "Report\n";
}
sub total {
    my ($count, $price) = @_;
    return $count * $price;
}
$price = 3;
heading(*STDOUT);
print total(2, $price), "\n";
