# A modifier that never uses $_ is good Perl.
# expect: none
print "again\n" for 1 .. 2;
