# The old trick for a variable that lasts between calls.
# expect: manual static-variable
# fatal: This use of my() in false conditional is no longer allowed
sub count { my $calls if 0; return ++$calls }
print count(), "\n";
