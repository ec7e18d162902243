# A block would hide the capture.
# expect: unsafe captures-read-later
require './reader.pl';
#--- reader.pl
open my $in, '<', \"a1\n" or die;
/(\d)/ and print while <$in>;
print defined $1 ? "set\n" : "unset\n";
1;
