# Only a named array is reversed in place, which keeps its holes.
# expect: manual needs-real-variable
# flags: --globals all
my @list;
$list[2] = 1;
sub flip { @list = reverse @list; return }
flip();
print exists $list[1] ? 'filled' : 'hole';
