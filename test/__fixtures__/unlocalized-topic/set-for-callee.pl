# The value is set for a callee to read.
# expect: safe
sub show { print "$_\n" }
sub via { $_ = shift; show() }
via('b');
#=== fixed
sub show { print "$_\n" }
sub via { local $_ = shift; show() }
via('b');
