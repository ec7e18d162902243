# The text may use the handle.
# expect: unsafe string-eval
my $code = reverse '>NI< tnirp';
open(IN, '<', \"a\n") or die;
eval $code;
close(IN);
