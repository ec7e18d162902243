# A piece inside quotes may hold a quote, and then code.
# expect: unsafe callee-reads-topic
sub t { my $s = shift; eval "'$s'" } for (qw(a b)) { print t(q{x' . $_ . '}), " $_\n" }
