# The list comes from an lvalue sub.
# expect: unsafe source-used-later
use Store;
my @lengths = map { s/a/X/; length } Store::current();
print Store::current(), "\n";
#--- Store.pm
package Store;
my $text = 'ab';
sub current : lvalue { $text }
1;
