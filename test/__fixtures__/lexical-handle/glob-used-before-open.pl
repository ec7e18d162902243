# A sub prints to the glob, which may never be opened.
# expect: unsafe may-be-unopened
sub start { open(LOG, ">log") } sub note { print {*LOG} @_ } $v = 0; start() if $v; note("x"); print "done\n";
