# $@ is cleared by the sub's own eval.
# expect: unsafe source-may-change
sub report {
    eval { 1 };
    print "error: $_[0]\n";
}
eval { die 'x' };
report($@);
