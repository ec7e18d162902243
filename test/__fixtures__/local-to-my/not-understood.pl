# Part of the sub could not be parsed.
# expect: manual not-understood
# fatal: syntax error
sub run {
    local $x = 2;
    $y = $x plus 1;
}
