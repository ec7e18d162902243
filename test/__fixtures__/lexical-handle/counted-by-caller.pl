# The caller asks how many lines were read.
# expect: unsafe line-counter
sub skip_all { open(IN, '<', \"a\nb\n") or die; 1 while <IN> }
skip_all();
print "$.\n";
