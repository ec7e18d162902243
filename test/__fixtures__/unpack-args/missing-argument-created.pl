# Following a missing argument makes @_ longer.
# expect: unsafe creates-callers-variable
# run(first, second)
sub run {
    print "verbose\n" if $_[1]{verbose};
    print scalar(@_), " arguments\n";
}
run(1);
