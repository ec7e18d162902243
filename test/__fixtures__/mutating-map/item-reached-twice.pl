# A repeated value, and an element with a reference to it, show the edit.
# expect: unsafe source-used-later
# expect: unsafe source-used-later
print map { s/a/x/; $_ } (lc 'AA') x 2;
my @list = ('aa');
my $first = \$list[0];
print map { s/a/x/; $_ } shift @list;
print $$first;
