# Code that cannot be parsed may use $_.
# expect: manual not-understood
# fatal: syntax error
sub bump {
    $_ = shift;
    print;
    return $_ plus 1;
}
