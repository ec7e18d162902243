# The fields never arrive.
# expect: manual split-into-arguments
sub second { split /,/, 'a,b'; return $_[1] }
print second(1, 2), "\n";
