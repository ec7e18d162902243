# The pragma is a module too.
# expect: unsafe pragma-is-seen
print scalar(keys %INC), "\n";
