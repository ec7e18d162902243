# A call by a computed name passes a callback that no plain call shows.
# expect: unsafe code-reference
sub run_a { my $cb = shift;
for (qw(a b)) { print "$_:"; $cb->(); print "\n"; } } run_a(sub { print "-" });
my $k = shift || 'a'; &{"run_$k"}(sub { print "<$_>" });
