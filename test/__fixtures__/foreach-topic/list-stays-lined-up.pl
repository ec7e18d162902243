# The later lines of the list move with its first, also in a qw().
# expect: safe
for (qw(north south
        east west)) {
    print "$_\n";
}
#=== fixed
for my $name (qw(north south
                 east west)) {
    print "$name\n";
}
