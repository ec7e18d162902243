# A sort outside the scope keeps its variables.
# expect: safe
sub double { my $a = shift; return 2 * $a }
print map({ double($_) } sort { $a <=> $b } 2, 1), "\n";
#=== fixed
sub double { my $x = shift; return 2 * $x }
print map({ double($_) } sort { $a <=> $b } 2, 1), "\n";
