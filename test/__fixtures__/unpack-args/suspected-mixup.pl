# $_[0] may be a slip for $_->[0].
# expect: manual suspected-mixup
sub firsts {
    my @rows = ([1], [2]);
    for (@rows) {
        print $_[0], "\n";
    }
}
firsts('x');
