# Perl flushes STDOUT before it closes a bareword, but after it frees a variable.
# expect: unsafe closes-earlier
open(SORT, '|-', 'sort') or die;
print SORT "b\na\n";
print "heading\n";
