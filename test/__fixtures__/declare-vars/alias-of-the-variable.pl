# The loop holds the variable itself, and sees the assignment.
# expect: safe
$word = 'old';
for my $alias ($word) {
    $word = 'new';
    print "$alias\n";
}
#=== fixed
my $word = 'old';
for my $alias ($word) {
    $word = 'new';
    print "$alias\n";
}
