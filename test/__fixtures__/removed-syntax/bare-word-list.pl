# The list of a loop gets its parentheses.
# expect: safe
# fatal: syntax error
# prints: updown
for my $state qw(up down) { print $state }
print "\n";
#=== fixed
for my $state (qw(up down)) { print $state }
print "\n";
