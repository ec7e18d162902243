# Another file reads what this one has opened.
# expect: manual shared-handle
require './lib.pl';
sub first { return scalar <TABLE> }
open(TABLE, '<', \"a\nb\n") or die;
print first(), second();
#--- lib.pl
sub second { return scalar <TABLE> }
1;
