# A sort block sees the loop's $_.
# expect: safe
my @rows    = ({ x => 1, y => 2 }, { x => 2, y => 1 });
my @columns = qw(x y);
for (@columns) {
    print map({ $_->{x} } sort { $a->{$_} <=> $b->{$_} } @rows), "\n";
}
#=== fixed
my @rows    = ({ x => 1, y => 2 }, { x => 2, y => 1 });
my @columns = qw(x y);
for my $column (@columns) {
    print map({ $_->{x} } sort { $a->{$column} <=> $b->{$column} } @rows), "\n";
}
