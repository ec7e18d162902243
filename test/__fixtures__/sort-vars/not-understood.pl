# Code that cannot be parsed may use the variable.
# expect: manual not-understood
# fatal: syntax error
my $a = 1;
print join(' ', sort { $::a <=> $::b } 2, 1), "\n";
$total = $a plus 1;
