# The inner call overwrites the outer call's value.
# expect: none
sub descend {
    $depth = shift;
    descend($depth - 1) if $depth;
    print "$depth\n";
}
descend(2);
