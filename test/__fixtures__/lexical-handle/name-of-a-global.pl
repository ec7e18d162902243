# A global that is used further up may get a my in the same block, so its name is not taken.
# expect: safe
$fh = 'heading';
print "$fh\n";
open(FH, '<', \"a\n") or die;
print <FH>;
#=== fixed
$fh = 'heading';
print "$fh\n";
open(my $file_fh, '<', \"a\n") or die;
print <$file_fh>;
