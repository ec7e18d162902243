# A missing element adds nothing to a computed name.
# expect: unsafe code-reference
sub show { print "<$_>" }
sub show_html { print "-" }
my %sfx = (html => '_html');
my $fmt = shift || 'text';
for (qw(a b)) { print "$_:";
my $f = "show" . $sfx{$fmt}; &$f(1); print "\n"; }
