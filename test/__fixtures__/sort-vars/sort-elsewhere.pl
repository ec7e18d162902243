# A lone $a that no sort can see is left alone.
# expect: none
sub double { my $a = shift; return 2 * $a }
print map({ double($_) } sort { $a <=> $b } 2, 1), "\n";
