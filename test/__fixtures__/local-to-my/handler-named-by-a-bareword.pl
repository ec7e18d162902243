# A word above its sub is a string, which names the handler.
# expect: manual callee-uses-variable
sub f { local $ctx = 'f'; kill ALRM, $$; 1 }
$SIG{ALRM} = wake;
f();
sub wake { print "[$ctx]\n" }
