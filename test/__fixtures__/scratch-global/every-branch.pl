# Assigned in every branch, it is declared above them.
# expect: safe
sub parity {
    my ($number) = @_;
    if ($number % 2) { $word = 'odd' }
    else             { $word = 'even' }
    return "$number is $word";
}
print parity(1), "\n";
#=== fixed
sub parity {
    my ($number) = @_;
    my $word;
    if ($number % 2) { $word = 'odd' }
    else             { $word = 'even' }
    return "$number is $word";
}
print parity(1), "\n";
