# An earlier callee took a reference to the variable.
# expect: unsafe source-may-change
sub slot { \$_[0] } my $r;
# show(item)
sub show {
    print "was $_[0]\n";
    $$r++;
    print "now $_[0]\n";
}
my $v=1; $r=slot($v); show($v);
