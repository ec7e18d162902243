# A format reads the value.
# expect: none
format STDOUT =
@<<<
$name
.
sub row { $name = shift; write if $name }
row('x');
