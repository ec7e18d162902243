# The declaration goes in front of the statement that sets it, and stays with a label.
# expect: safe
# expect: safe
sub sign {
    if ($_[0] < 0) { $word = 'minus'; $mark = '-' }
    else           { $word = 'plus';  $mark = '+' }
    return "$word $mark";
}
print sign(-1), "\n";
ROW: for my $row (1, 2) { $last = $row; next ROW }
print "$last\n";
#=== fixed
sub sign {
    my ($word, $mark);
    if ($_[0] < 0) { $word = 'minus'; $mark = '-' }
    else           { $word = 'plus';  $mark = '+' }
    return "$word $mark";
}
print sign(-1), "\n";
my $last;
ROW: for my $row (1, 2) { $last = $row; next ROW }
print "$last\n";
