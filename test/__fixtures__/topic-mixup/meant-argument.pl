# The sub ignores its argument and dereferences $_.
# expect: unsafe meant-first-argument
# flags: --unsafe
# prints: ann
sub name_of { return $_->{name} }
print name_of({ name => 'ann' }), "\n" for { name => 'bob' };
#=== fixed
sub name_of { return $_[0]->{name} }
print name_of({ name => 'ann' }), "\n" for { name => 'bob' };
