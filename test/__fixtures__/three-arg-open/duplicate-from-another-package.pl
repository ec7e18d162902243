# The handle to duplicate does not exist in this package.
# expect: safe
# expect: unsafe unknown-handle
open(LOG, ">log"); package Job; open(ERR, ">&LOG") or print "no\n"; print "done\n";
#=== fixed
open(LOG, '>', "log"); package Job; open(ERR, ">&LOG") or print "no\n"; print "done\n";
