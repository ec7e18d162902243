# The $_ that the sub leaves behind is read by a handler afterwards.
# expect: unsafe caller-reads-topic
$SIG{__WARN__} = sub { print "near $_\n" };
sub remember {
    my ($line) = @_;
    $_ = $line;
    return length;
}
remember('first');
warn "odd\n";
