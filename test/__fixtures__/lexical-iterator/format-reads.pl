# A format reads the variable.
# expect: unsafe callee-uses-variable
format STDOUT =
@<<<
$name
.
foreach $name (qw(x y)) { write }
