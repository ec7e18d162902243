# The loop indexes @_ and ignores its item.
# expect: unsafe meant-loop-item
# flags: --unsafe
# prints: 1
# prints: 2
sub firsts {
    my @rows = ([1], [2]);
    for (@rows) {
        print $_[0], "\n";
    }
}
firsts('x');
#=== fixed
sub firsts {
    my @rows = ([1], [2]);
    for (@rows) {
        print $_->[0], "\n";
    }
}
firsts('x');
