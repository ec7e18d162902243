# Code that cannot be parsed may use the variable.
# expect: manual not-understood
# fatal: syntax error
my $a = 1;
$total = $a plus 1;
