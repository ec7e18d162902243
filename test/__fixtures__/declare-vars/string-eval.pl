# The text of the eval is not known.
# expect: unsafe string-eval
$rate = 2;
print eval(join '', reverse 'etar$', ''), $rate, "\n";
