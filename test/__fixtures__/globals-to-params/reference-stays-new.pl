# A reference that is a loop's item, or the first operand of print, is not replaced by the parameter.
# expect: safe
# flags: --globals all
my @list = (1, 2);
sub show {
    for my $item (\@list) { $item = [5] }
    print \@list -1 ? 'yes' : 'no', @list;
}
show();
#=== fixed
my @list = (1, 2);
sub show {
    my ($list) = @_;
    for my $item (\@$list) { $item = [5] }
    print \@$list -1 ? 'yes' : 'no', @$list;
}
show(\@list);
