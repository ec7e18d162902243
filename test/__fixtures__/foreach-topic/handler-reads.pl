# A warning handler reads $_.
# expect: unsafe handler-reads-topic
$SIG{__WARN__} = sub { print "trouble with $_\n" };
for (qw(x y)) {
    warn 'odd' if /x/;
}
