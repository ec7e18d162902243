# The text of the eval may localize the variable, or call anything.
# expect: unsafe string-eval
# expect: unsafe string-eval
sub run { local $code = shift; local $x = 2; return eval $code }
print run(join '', reverse 'x$', '* 3'), "\n";
