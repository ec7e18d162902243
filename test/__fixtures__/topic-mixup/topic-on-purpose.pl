# Callers pass nothing, so $_ is meant.
# expect: none
sub name_of { return $_->{name} }
print name_of(), "\n" for { name => 'bob' };
