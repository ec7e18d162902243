# With three arguments, open dies on a handle that does not exist.
# expect: unsafe unknown-handle
open(B, '<&DATA') ? print "y\n" : print "n\n";
