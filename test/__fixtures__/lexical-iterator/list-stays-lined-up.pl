# The later lines of the list move with its first.
# expect: safe
foreach $side ('north', 'south',
               'east', 'west') {
    print "$side\n";
}
#=== fixed
foreach my $side ('north', 'south',
                  'east', 'west') {
    print "$side\n";
}
