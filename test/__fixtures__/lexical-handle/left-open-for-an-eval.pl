# An eval reads the handle after the sub has returned.
# expect: unsafe computed-name
sub start { open(IN, '<', \"a\nb\n") or die; return scalar <IN> }
print start();
print eval scalar reverse '>NI< ralacs';
