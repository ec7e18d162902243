# A loop over a range only counts.
# expect: none
sub repeat {
    for (1 .. 2) { print $_[0] }
}
repeat("x\n");
