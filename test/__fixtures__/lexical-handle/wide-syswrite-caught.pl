# syswrite dies on a wide character.
# expect: unsafe closes-earlier
sub save { open(O, '>o');
print O "head\n";
syswrite O, $_[0];
close O;
} eval { save("\x{100}") };
print -s 'o' || 0;
