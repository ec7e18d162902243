# The callee's goto cannot get past its local, so that still shields the loop.
# expect: safe
sub show { print "[$_]" }
sub pad {
    goto DONE if shift;
    { local $_ = 'z'; show() }
  DONE: return;
}
for (qw(a b)) {
    pad(0);
    print "$_\n";
}
#=== fixed
sub show { print "[$_]" }
sub pad {
    goto DONE if shift;
    { local $_ = 'z'; show() }
  DONE: return;
}
for my $letter (qw(a b)) {
    pad(0);
    print "$letter\n";
}
