# A run of shifts gets one more.
# expect: safe
# flags: --globals all
my $rate = 20;
sub bill {
    my $hours = shift;
    return $hours * $rate;
}
print bill(2), "\n";
#=== fixed
my $rate = 20;
sub bill {
    my $hours = shift;
    my $rate = shift;
    return $hours * $rate;
}
print bill(2, $rate), "\n";
