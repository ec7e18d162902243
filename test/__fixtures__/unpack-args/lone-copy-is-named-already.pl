# One copy says all that a list would.
# expect: none
sub double {
    my $number = $_[0];
    return 2 * $number;
}
print double(4), "\n";
