# Perl's own handles stay.
# expect: none
open(STDIN, '<', \"a\n") or print "closed\n";
print STDOUT "done\n";
