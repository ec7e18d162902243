# The copy that the block edits stays, and is filled from a named argument.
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
    my ($message, $level) = @_;
    $level ||= 1;
    if ($level < 3) {
        my $shown = $message;
        $shown =~ s/^ +//;
        print "$level $shown\n";
    }
}
debug('  start');
debug('detail', 3);
