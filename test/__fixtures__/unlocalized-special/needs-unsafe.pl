# Nothing changes without --unsafe.
# expect: unsafe setting-ends-with-sub
sub show {
    $" = ', ';
    print "@_\n";
}
show(qw(x y));
