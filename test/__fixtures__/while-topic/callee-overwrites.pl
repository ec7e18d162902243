# A callee overwrites the line, so the loop keeps `$_` and localizes it.
# expect: safe
require './reader.pl';
#--- reader.pl
sub clear { $_ = "gone\n"; return }
open my $in, '<', \"a\n" or die;
while (<$in>) {
    clear();
    print;
}
1;
#=== fixed
require './reader.pl';
#--- reader.pl
sub clear { $_ = "gone\n"; return }
open my $in, '<', \"a\n" or die;
while (local $_ = <$in>) {
    clear();
    print;
}
1;
