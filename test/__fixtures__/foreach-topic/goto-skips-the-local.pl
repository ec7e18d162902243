# A goto jumps over the local that would shield the callee.
# expect: unsafe callee-reads-topic
sub show { print "[$_]" } sub mid { goto OUT if $_[0]; local $_ = 'z'; OUT: show() } for (qw(a b)) { mid(1); print "$_\n" }
