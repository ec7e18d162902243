# A sub used only by reference is not known to be a method.
# expect: manual argument-written
package Record;
sub new { return bless {} }
sub mark {
    $_[0]{seen} = 1;
}
my $mark = \&mark;
$mark->(my $state);
print ref $state, "\n";
