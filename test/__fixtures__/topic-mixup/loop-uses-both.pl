# The loop uses its item as well as the argument.
# expect: none
sub prefixed {
    for (qw(x y)) { print $_[0], $_, "\n" }
}
prefixed('-');
