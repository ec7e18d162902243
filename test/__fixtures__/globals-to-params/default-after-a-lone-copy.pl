# A lone copy of $_[0] grows into a list.
# expect: safe
my $rate = 20;
sub bill {
    my $hours = $_[0];
    return $hours * $rate;
}
print bill(1), "\n";
$rate = 30;
print bill(2), "\n";
#=== fixed
my $rate = 20;
sub bill {
    my ($hours, $rate) = @_;
    return $hours * $rate;
}
print bill(1, $rate), "\n";
$rate = 30;
print bill(2, $rate), "\n";
