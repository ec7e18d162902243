# A callee makes its argument into a glob, and is passed a name.
# expect: unsafe computed-name

sub show { local(*a) = @_; print "@a\n" }
sub load { @items = (1,2); print "@items\n"; show('items') }
load();
