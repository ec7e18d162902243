# Each pass makes its own array in a copy of undef.
# expect: none
my @r;
sub rep {
my $count = $_[1];
for my $i (1..$count) {
my $list = $_[0];
push @$list, $i; print "@$list;";
}
}
rep(undef,2);
