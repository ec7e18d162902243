# Code that cannot be parsed may use @_.
# expect: manual not-understood
# fatal: syntax error
sub bump {
    print $_[0];
    return $_[0] plus 1;
}
