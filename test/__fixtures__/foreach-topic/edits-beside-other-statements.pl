# The loop uses $_ only to edit it, and its items have no name.
# expect: none
sub number {
    my ($list) = @_;
    my $n = 1;
    for (@$list) {
        $_ = "$n: $_";
        $n++;
    }
    return @$list;
}
print number(['a']), "\n";
