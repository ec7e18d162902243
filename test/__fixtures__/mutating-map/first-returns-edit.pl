# first returns the edited item.
# expect: manual returns-edited-item
use List::Util qw(first);
my @words = qw(a -b);
print first(sub { s/^-// }, @words), "\n";
