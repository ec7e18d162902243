# With /r, tr would turn an undefined item into a string.
# expect: none
use v5.14;
no warnings;
sub items { return (undef) }
my @items = items();
my @mapped = map { tr/a/b/; $_ } @items;
print defined $mapped[0] ? "defined\n" : "undefined\n";
