# The loop changes the item of an array that its own sub made.
# expect: none
sub f { my $r = [3,1,2];
for (@$r) { my $v = $_; $r->[0] = 0; print "$v\n"; } } f();
