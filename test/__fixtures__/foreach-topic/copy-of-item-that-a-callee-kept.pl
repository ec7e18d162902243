# A callee has kept references to the items, so the copy stays a copy.
# expect: none
my @bound;
sub bind_vars { @bound = map { \$_ } @_ }
sub fetch_row { $$_ .= '+' for @bound }
my @cols = qw(a b);
bind_vars(@cols);
for (@cols) { my $old = $_; fetch_row(); print "$old\n" }
