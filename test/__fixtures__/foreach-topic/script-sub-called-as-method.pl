# A script's sub is called as a method of main.
# expect: unsafe code-reference
sub list { "l$_" } my ($cmd) = split ' ', 'list now';
for (qw(x y)) { print __PACKAGE__->$cmd(1), " $_\n" }
