# $@ is cleared by the sub's own eval.
# expect: unsafe source-may-change
# report(value)
sub report {
    eval { 1 };
    print "error: $_[0]\n";
}
eval { die 'x' };
report($@);
