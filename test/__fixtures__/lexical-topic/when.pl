# `when` compares with $_ and takes no name.
# expect: manual cannot-name
# fatal: Can't use global $_ in "my"
use feature 'switch';
for my $_ (1, 2) {
    when (1) { print "one\n" }
}
