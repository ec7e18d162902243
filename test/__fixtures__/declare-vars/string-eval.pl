# The text of the eval is not known.
# expect: unsafe string-eval
# expect: safe
$rate = 2;
print eval(join '', reverse 'etar$', ''), $rate, "\n";
#=== fixed
use vars qw($rate);

$rate = 2;
print eval(join '', reverse 'etar$', ''), $rate, "\n";
