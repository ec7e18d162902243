# A warning handler reads the variable.
# expect: unsafe callee-uses-variable
$SIG{__WARN__} = sub { print "trouble with $file\n" };
foreach $file (qw(x y)) { warn $file }
