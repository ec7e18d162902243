# The sub reads its argument as well.
# expect: none
sub field { return $_->{ $_[0] } }
print field('name'), "\n" for { name => 'bob' };
