# The copy has no pos of its own, so it stays a copy.
# expect: safe
$\ = "\n";
sub tok {
    $_[0]=~/(.)/g;
$1 } open(F, '<', \"a 1\nb 2\n# c\n0");
while(<F>) {
    print tok($_);
my $x=$_;
print tok($x);
}
#=== fixed
$\ = "\n";
sub tok {
    $_[0]=~/(.)/g;
$1 } open(F, '<', \"a 1\nb 2\n# c\n0");
while(my $line = <F>) {
    print tok($line);
my $x=$line;
print tok($x);
}
