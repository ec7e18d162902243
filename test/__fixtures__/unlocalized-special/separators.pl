# Each separator gets its own local.
# expect: unsafe setting-ends-with-sub
# expect: unsafe setting-ends-with-sub
# expect: unsafe setting-ends-with-sub
# expect: unsafe setting-ends-with-sub
# flags: --unsafe
sub show {
    my %grid;
    $, = '-';
    $\ = "\n";
    $" = '+';
    $; = ':';
    $grid{ 1, 2 } = 1;
    print "@_", keys %grid;
}
show(qw(x y));
#=== fixed
sub show {
    my %grid;
    local $, = '-';
    local $\ = "\n";
    local $" = '+';
    local $; = ':';
    $grid{ 1, 2 } = 1;
    print "@_", keys %grid;
}
show(qw(x y));
