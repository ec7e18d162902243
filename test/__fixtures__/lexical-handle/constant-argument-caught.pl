# A write to an argument can die, which would flush the handle.
# expect: unsafe closes-earlier
sub w { open(O, '>o');
print O 'a';
$_[0] = 1;
close O;
} eval { w(1) };
print -s 'o' || 0;
