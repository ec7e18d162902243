# A substitution on an alias can die, which would flush the handle.
# expect: unsafe closes-earlier
sub save { open(O, '>o');
print O "head\n";
for (@_) { s/ +$//;
print O;
} close O;
} eval { save('a ') };
print -s 'o' || 0;
