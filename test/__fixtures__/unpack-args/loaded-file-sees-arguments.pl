# A file that is run with do sees the sub's @_, which must stay whole.
# expect: safe
# flags: --arg-style shift
# run(value)
sub run {
    print "run $_[0]\n";
    do './show.pl';
}
run(1, 2);
#--- show.pl
print "arguments @_\n";
#=== fixed
# run(value)
sub run {
    my ($value) = @_;
    print "run $value\n";
    do './show.pl';
}
run(1, 2);
#--- show.pl
print "arguments @_\n";
