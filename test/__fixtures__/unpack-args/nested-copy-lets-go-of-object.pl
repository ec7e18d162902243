# A copy in a block lets go of the object before the sub does.
# expect: unsafe source-may-change
package G;
sub DESTROY { print "D" }
package main;
my $g=bless [],'G';
sub go {
my $label = $_[1];
if ($label) {
my $guard = $_[0];
print ref $guard;
}
undef $g; print "after";
}
go($g,1);
