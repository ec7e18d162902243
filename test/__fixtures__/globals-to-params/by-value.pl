# A scalar that is only read goes by value, last.
# expect: safe
# flags: --globals all
my $rate = 20;
sub bill {
    my ($hours) = @_;
    return $hours * $rate;
}
print bill(2), "\n";
#=== fixed
my $rate = 20;
sub bill {
    my ($hours, $rate) = @_;
    return $hours * $rate;
}
print bill(2, $rate), "\n";
