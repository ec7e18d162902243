# The statement is not parsed, so it is only reported.
# expect: manual not-understood
# fatal: syntax error
my $code = sub { 2 * shift };
my $six = do $code(3);
