# A loop that never uses $_ is good Perl.
# expect: none
for (1 .. 2) { print "again\n" }
