# A callee that reads $_ gets local $_.
# expect: safe
require './reader.pl';
#--- reader.pl
sub show { print "> $_" }
open my $in, '<', \"a\nb\n" or die;
while (<$in>) {
    show();
}
1;
#=== fixed
require './reader.pl';
#--- reader.pl
sub show { print "> $_" }
open my $in, '<', \"a\nb\n" or die;
while (local $_ = <$in>) {
    show();
}
1;
