# `$.` is used only while the variable lasts.
# expect: safe
sub complain { print "line $.\n" }
sub check {
    open(IN, '<', \"a\nb\n") or die;
    while (<IN>) { complain() if /b/; print "$.\n" }
    close(IN);
}
check();
check();
#=== fixed
sub complain { print "line $.\n" }
sub check {
    open(my $fh, '<', \"a\nb\n") or die;
    while (<$fh>) { complain() if /b/; print "$.\n" }
    close($fh);
}
check();
check();
