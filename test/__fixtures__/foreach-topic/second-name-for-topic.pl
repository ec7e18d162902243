# A callee reads $_ under the name that a glob assignment gave it.
# expect: unsafe callee-reads-topic
*line = *_; sub show { print "[$line]" } for (qw(a b)) { show(1); print "$_\n" }
