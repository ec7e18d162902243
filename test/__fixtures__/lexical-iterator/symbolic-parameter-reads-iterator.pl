# Relies on $$name reaching the package loop variable whose name comes from a column list.
# expect: unsafe computed-name
sub value_of {
    my ($name) = @_;
    return $$name;
}

$shelf = 'B4';
@columns = split /,/, 'shelf,title';
foreach $title ('Atlas', 'Primer') {
    print join(' | ', map { value_of($_) } @columns), "\n";
}
