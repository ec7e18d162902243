# A format's argument line is renamed too.
# expect: safe
my $a = 'x';
format STDOUT =
@<<<
$a
.
write;
print join(' ', sort { $::a <=> $::b } 2, 1), "\n";
#=== fixed
my $value = 'x';
format STDOUT =
@<<<
$value
.
write;
print join(' ', sort { $::a <=> $::b } 2, 1), "\n";
