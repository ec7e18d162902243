# `print $name -1` would print to a handle.
# expect: manual cannot-name
sub previous {
    print $_[0] -1, "\n";
}
previous(3);
