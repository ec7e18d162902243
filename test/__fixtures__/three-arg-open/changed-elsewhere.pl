# A callee, a reference and a loop can each add to the name.
# expect: unsafe unknown-name
# expect: unsafe unknown-name
# expect: unsafe unknown-name
sub pad { $_[0] .= ' ' }
my $passed = 'main.pl';
my $referred = 'main.pl';
my $looped = 'main.pl';
pad($passed);
${ \$referred } .= ' ';
$_ .= ' ' for $looped;
print "opened\n" if open(A, "<$passed") && open(B, "<$referred") && open(C, "<$looped");
