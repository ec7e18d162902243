# Code that cannot be parsed may use the variable.
# expect: manual not-understood
# fatal: syntax error
foreach $count (1, 2) {
    $total = $count plus 1;
}
