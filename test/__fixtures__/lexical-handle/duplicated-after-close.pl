# The name in the mode still means the handle that was closed.
# expect: manual passed-by-name
# expect: unsafe closes-earlier
open(SAVE, ">&STDOUT"); close(SAVE); open(X, ">&SAVE") or print "fail\n";
