# The object goes before the local is undone, and its destructor sees the value.
# expect: manual callee-uses-variable
sub DESTROY { print "[$tag]\n" }
sub f { local $tag = 'x'; my $o = bless []; 1 }
f();
