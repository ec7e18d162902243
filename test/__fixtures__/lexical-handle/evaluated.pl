# The text may use the handle.
# expect: unsafe string-eval
my $code = join '', 'print <', 'I', 'N>';
open(IN, '<', \"a\n") or die;
eval $code;
close(IN);
