# The author has decided.
# expect: none
no strict;
print "lax\n";
