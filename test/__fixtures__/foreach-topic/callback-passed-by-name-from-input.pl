# A call by a name from the input passes another callback.
# expect: unsafe code-reference
sub each_row { my $cb = shift; for (qw(a b)) { print "$_ "; $cb->() } }
each_row(sub { print "plain\n" });
chomp(my $action = <DATA>);
&$action(sub { print "row $_\n" });
__DATA__
each_row
