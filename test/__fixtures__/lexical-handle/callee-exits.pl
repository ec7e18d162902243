# An exit in a callee would end the pipe before the script's own output is flushed.
# expect: unsafe closes-earlier
sub finish { exit 0 }
open(SORTED, '|-', 'sort') or die;
print SORTED "b\na\n";
print "heading\n";
finish();
close SORTED;
