# A warning handler reads $_.
# expect: unsafe handler-reads-topic
$SIG{__WARN__} = sub { print "trouble with $_\n" };
/x/ and warn 'odd' for qw(x y);
