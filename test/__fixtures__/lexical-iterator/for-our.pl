# `for our $x` is deliberate.
# expect: none
sub show { print "$main::name\n" }
for our $name (qw(x y)) { show() }
