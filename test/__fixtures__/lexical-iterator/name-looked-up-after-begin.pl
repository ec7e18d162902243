# The file's own code runs after its BEGIN blocks, and looks the variable up by name.
# expect: unsafe computed-name
BEGIN { for ($slot = 0; $slot < 3; $slot++) { print "slot $slot\n" } }
print "first free: ${lc 'SLOT'}\n";
