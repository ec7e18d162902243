# Code that cannot be parsed may use $_.
# expect: manual not-understood
# fatal: syntax error
for (qw(x y)) {
    print;
    $total = $_ plus 1;
}
