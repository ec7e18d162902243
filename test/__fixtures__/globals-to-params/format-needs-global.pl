# A format that the sub writes still needs the global.
# expect: manual needs-real-variable
# flags: --globals all
format STDOUT =
@<<<
$name
.
sub row { $name = shift; write }
row('x');
