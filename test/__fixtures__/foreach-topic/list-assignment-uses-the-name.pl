# On the right, the name still means the outer variable.
# expect: none
my $drink = 'outer';
for (qw(tea)) {
    my ($drink, $other) = ($_, $drink);
    print "$drink $other\n";
}
