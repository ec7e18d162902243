# The code in a qr that is made at run time runs wherever it is matched.
# expect: unsafe computed-name
my $probe = join '', '(?{ print "at $', 'step\n" })';
my $pattern = do { use re 'eval'; qr/x$probe/ };
foreach $step (qw(fetch build)) { 'x' =~ $pattern }
