# The sub's name is changed in the statement that assigns it.
# expect: unsafe code-reference
sub get_a { 'g' } sub set_a { "s$_" }
for (qw(x y)) { (my $n = 'get_a') =~ s/^get/set/; print &$n(1), " $_\n" }
