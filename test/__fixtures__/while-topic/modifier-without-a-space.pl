# The new word is kept apart from the keyword.
# expect: safe
$\ = "\n";
sub f {
    open(F, '<', \"a 1\nb 2\n# c\n0");
my $n;
$n++ while<F>;
$n } print f();
#=== fixed
$\ = "\n";
sub f {
    open(F, '<', \"a 1\nb 2\n# c\n0");
my $n;
$n++ while defined(<F>);
$n } print f();
