# English names count.
# expect: unsafe setting-ends-with-sub
# flags: --unsafe
use English;
sub show {
    $LIST_SEPARATOR = ', ';
    print "@_\n";
}
show(qw(x y));
#=== fixed
use English;
sub show {
    local $LIST_SEPARATOR = ', ';
    print "@_\n";
}
show(qw(x y));
