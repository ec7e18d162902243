# Code that was not parsed stands between the uses.
# expect: manual not-understood
# fatal: syntax error
open(IN, '<', \"a\n") or die;
print 1 +* ;; if;
close(IN);
