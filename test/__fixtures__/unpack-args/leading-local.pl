# A leading local shifts its argument, and the rest are declared behind it.
# expect: safe
# write_row(handle, title, count)
sub write_row {
    local *OUT = $_[0];
    my $count = $_[2];
    print OUT "$_[1]: $count\n";
}
write_row(*STDOUT, 'rows', 2);
#=== fixed
# write_row(handle, title, count)
sub write_row {
    local *OUT = shift;
    my ($title, $count) = @_;
    print OUT "$title: $count\n";
}
write_row(*STDOUT, 'rows', 2);
