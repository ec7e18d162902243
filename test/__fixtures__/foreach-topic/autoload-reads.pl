# An undefined sub goes to AUTOLOAD, which reads $_.
# expect: unsafe callee-reads-topic
sub AUTOLOAD { print " and $_\n" }
for (qw(x y)) {
    print;
    missing(1);
}
