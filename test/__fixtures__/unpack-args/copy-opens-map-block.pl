# Without its first statement the block would read as a hash.
# expect: none
sub table {
my $list = $_[1];
my %h = map {
my $prefix = $_[0];
"$prefix$_" => 1
} @$list;
return join ',', sort keys %h;
}
print table('p',[1,2]);
