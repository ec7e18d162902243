# map calls a sub that reads only its arguments.
# expect: unsafe meant-to-pass-topic
# flags: --unsafe
# prints: [x][y]
sub boxed { my ($text) = @_; return '[' . ($text || '') . ']' }
print join('', map boxed, qw(x y)), "\n";
#=== fixed
sub boxed { my ($text) = @_; return '[' . ($text || '') . ']' }
print join('', map boxed($_), qw(x y)), "\n";
