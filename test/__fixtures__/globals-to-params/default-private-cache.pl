# A hash that no caller mentions is the sub's own business.
# expect: none
my %square_of;
sub square {
    my ($number) = @_;
    return $square_of{$number} ||= $number * $number;
}
for my $side (2, 3, 2) { print square($side), "\n" }
