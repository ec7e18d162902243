# The mapped sub reads $_.
# expect: none
sub boxed { return "[$_]" }
print map(boxed, qw(x y)), "\n";
