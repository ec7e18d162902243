# A library opens the name that its caller is reading.
# expect: unsafe shared-handle
# expect: unsafe shared-handle
require './lib.pl';
open(FILE, '<', \"a\nb\n") or die;
while (my $line = <FILE>) { print $line; peek() }
#--- lib.pl
sub peek { open(FILE, '<', \"x\n") or die; close(FILE) }
1;
