# A format that reads $_ gets local $_.
# expect: safe
format STDOUT =
@<<<|
$_
.
open my $in, '<', \"a\nb\n" or die;
while (<$in>) {
    chomp;
    write;
}
#=== fixed
format STDOUT =
@<<<|
$_
.
open my $in, '<', \"a\nb\n" or die;
while (local $_ = <$in>) {
    chomp;
    write;
}
