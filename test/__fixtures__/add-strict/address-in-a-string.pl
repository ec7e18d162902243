# The missing backslash is reported.
# expect: manual undeclared-variable
print "write to me@example.org\n";
