# A dereference can die without strict, which would flush the handle.
# expect: unsafe closes-earlier
sub save { open(O, '>o');
for my $r (@_) { print O $r->{name}, "\n";
} close O;
} eval { save({name => 'a'}, ['b']) };
print -s 'o' || 0;
