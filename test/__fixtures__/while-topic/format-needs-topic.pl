# A format that reads $_ gets local $_.
# expect: safe
require './reader.pl';
#--- reader.pl
format STDOUT =
@<<<|
$_
.
open my $in, '<', \"a\nb\n" or die;
while (<$in>) {
    chomp;
    write;
}
1;
#=== fixed
require './reader.pl';
#--- reader.pl
format STDOUT =
@<<<|
$_
.
open my $in, '<', \"a\nb\n" or die;
while (local $_ = <$in>) {
    chomp;
    write;
}
1;
