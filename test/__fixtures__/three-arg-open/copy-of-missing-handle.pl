# With three arguments, copying a handle that does not exist is fatal.
# expect: unsafe unknown-handle
open(my $copy, '>&LOG') or print "no log\n";
