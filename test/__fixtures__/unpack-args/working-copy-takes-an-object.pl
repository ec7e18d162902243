# The object must end with its block.
# expect: safe
sub Guard::DESTROY { print "end\n" }
sub debug {
    my $level = $_[1] || 1;
    if ($level < 3) {
        my $shown = $_[0];
        $shown = bless [], 'Guard';
        print "in\n";
    }
    print "out\n";
}
debug('start');
#=== fixed
sub Guard::DESTROY { print "end\n" }
sub debug {
    my ($message, $level) = @_;
    $level ||= 1;
    if ($level < 3) {
        my $shown = $message;
        $shown = bless [], 'Guard';
        print "in\n";
    }
    print "out\n";
}
debug('start');
