# Each pass needs the argument as it was.
# expect: safe
sub debug {
    my $level = $_[1] || 1;
    for my $pass (1 .. $level) {
        my $shown = $_[0];
        $shown =~ s/^ //;
        print "$pass [$shown]\n";
    }
}
debug('  start', 2);
#=== fixed
sub debug {
    my ($message, $level) = @_;
    $level ||= 1;
    for my $pass (1 .. $level) {
        my $shown = $message;
        $shown =~ s/^ //;
        print "$pass [$shown]\n";
    }
}
debug('  start', 2);
