# Code that cannot be parsed may use $_.
# expect: manual not-understood
# fatal: syntax error
while (<STDIN>) {
    $total = $_ plus 1;
}
