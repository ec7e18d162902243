# To declare the array would hide the missing backslash.
# expect: none
print "write to me@example.org\n";
