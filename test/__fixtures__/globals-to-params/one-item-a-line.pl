# In a list with one item a line, the new item gets its own.
# expect: safe
# flags: --globals all
my $prefix = '>';
sub pair {
    my (
        $left,     # first
        $right,    # second
    ) = @_;
    print "$prefix $left $right\n";
}
pair(
    'x',    # one
    'y',    # two
);
#=== fixed
my $prefix = '>';
sub pair {
    my (
        $left,     # first
        $right,    # second
        $prefix,
    ) = @_;
    print "$prefix $left $right\n";
}
pair(
    'x',    # one
    'y',    # two
    $prefix,
);
