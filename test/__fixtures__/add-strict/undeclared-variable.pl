# The variables must be declared first.
# expect: manual undeclared-variable
$name = 'world';
print "hello $name\n";
