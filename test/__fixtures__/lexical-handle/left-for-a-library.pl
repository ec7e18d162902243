# The only reader is in another file.
# expect: manual shared-handle
require './lib.pl';
open(TABLE, '<', \"a\nb\n") or die;
print next_row();
#--- lib.pl
sub next_row { return scalar <TABLE> }
1;
