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
    open(my $in_fh, '<', \"a\nb\n") or die;
    while (<$in_fh>) { complain() if /b/; print "$.\n" }
    close($in_fh);
}
check();
check();
