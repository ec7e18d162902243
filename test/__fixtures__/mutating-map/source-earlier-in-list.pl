# An earlier operand is the source list itself.
# expect: unsafe source-used-later
my @letters = ('a');
print @letters, map { s/a/b/; $_ } @letters;
