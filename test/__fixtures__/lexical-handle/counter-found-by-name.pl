# The line counter is read through a symbolic reference.
# expect: unsafe line-counter
sub start { open(IN, '<', \"a\nb\n") or die; return scalar <IN> }
start();
print ${'.'}, "\n";
