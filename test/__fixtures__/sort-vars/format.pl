# A format's argument line is renamed too.
# expect: safe
my $a = 'x';
format STDOUT =
@<<<
$a
.
write;
#=== fixed
my $x = 'x';
format STDOUT =
@<<<
$x
.
write;
