# A named sort sub reads $_.
# expect: unsafe callee-reads-topic
sub by_column { $a->{$_} <=> $b->{$_} }
my @rows = ({ x => 2 }, { x => 1 });
for (qw(x x)) {
    print $_, map({ $_->{x} } sort by_column @rows), "\n";
}
