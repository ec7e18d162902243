# With /r, tr would turn an undefined item into a string.
# expect: safe
use v5.14;
no warnings;
sub items { return (undef) }
my @items = items();
my @mapped = map { tr/a/b/; $_ } @items;
print defined $mapped[0] ? "defined\n" : "undefined\n";
#=== fixed
use v5.14;
no warnings;
sub items { return (undef) }
my @items = items();
my @mapped = map { my $item = $_; $item =~ tr/a/b/; $item } @items;
print defined $mapped[0] ? "defined\n" : "undefined\n";
