# A loop's variable is an element of %SIG.
# expect: unsafe handler-reads-topic
for my $slot (@SIG{qw(__WARN__)}) { $slot = sub { print "[$_]" } }
for (qw(a b)) { warn "at\n"; print }
