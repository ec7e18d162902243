# With fatal warnings any operation can die.
# expect: unsafe closes-earlier
use warnings FATAL => 'all';
sub save { open(O, '>o');
print O "head\n";
print O $_[0] + 1;
close O;
} eval { save('x') };
print -s 'o' || 0;
