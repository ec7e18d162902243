# The callee gets the array through its glob.
# expect: unsafe aliased-variable
sub total { local(*values) = @_; return $values[0] + $values[1] }
sub sum { local(@pair) = @_; return total(*pair) }
print sum(1, 2), "\n";
