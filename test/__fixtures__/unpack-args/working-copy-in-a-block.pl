# A copy whose text a branch edits becomes the parameter.
# expect: safe
sub debug {
    my $level = $_[1] || 1;
    if ($level < 3) {
        my $shown = $_[0];
        $shown =~ s/^ +//;
        print "$level $shown\n";
    }
}
debug('  start');
debug('detail', 3);
#=== fixed
sub debug {
    my ($shown, $level) = @_;
    $level ||= 1;
    if ($level < 3) {
        $shown =~ s/^ +//;
        print "$level $shown\n";
    }
}
debug('  start');
debug('detail', 3);
