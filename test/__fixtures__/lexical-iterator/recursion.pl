# The recursive call moves the outer call's counter.
# expect: manual read-after-loop
sub walk {
    my ($depth) = @_;
    for ($i = 0; $i < 2; $i++) {
        walk($depth - 1) if $depth;
        print "$i\n";
    }
}
walk(1);
