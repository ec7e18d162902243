# A callee keeps a reference to the variable, which all passes share.
# expect: safe
my $kept;
sub keep { $kept = \$_[0] }
my $record;
open my $in, '<', \"a\nb\n" or die;
while (<$in>) {
    $record = $_;
    keep($record);
}
print $$kept;
#=== fixed
my $kept;
sub keep { $kept = \$_[0] }
my $record;
open my $in, '<', \"a\nb\n" or die;
while (my $line = <$in>) {
    $record = $line;
    keep($record);
}
print $$kept;
