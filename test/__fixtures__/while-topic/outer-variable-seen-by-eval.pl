# A string eval after the loop may read the variable.
# expect: unsafe read-after-loop
# flags: --unsafe
my $record;
open my $in, '<', \"a\nb\n" or die;
while (<$in>) {
    $record = $_;
    print $record;
}
print eval join '', reverse split //, 'drocer$';
#=== fixed
my $record;
open my $in, '<', \"a\nb\n" or die;
while (my $line = <$in>) {
    $record = $line;
    print $record;
}
print eval join '', reverse split //, 'drocer$';
