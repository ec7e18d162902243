# The local glob goes, and with it the handle already closed at the end of the sub.
# expect: safe
sub save {
    my ($text) = @_;
    local *OUT;
    open(OUT, '>', 'text.tmp') or die;
    print OUT $text;
}
save('abc');
print -s 'text.tmp', "\n";
#=== fixed
sub save {
    my ($text) = @_;
    open(my $fh, '>', 'text.tmp') or die;
    print $fh $text;
}
save('abc');
print -s 'text.tmp', "\n";
