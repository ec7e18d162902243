# A sub in a variable is called with an arrow.
# expect: safe
# fatal: syntax error
# prints: 6
my $code = sub { 2 * shift };
my $six = do $code(3);
print "$six\n";
#=== fixed
my $code = sub { 2 * shift };
my $six = $code->(3);
print "$six\n";
