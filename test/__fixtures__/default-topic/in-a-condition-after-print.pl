# Parentheses after print must not become its argument list.
# expect: unsafe keeps-false-argument
# flags: --unsafe
sub answer { print shift || $_ ? 'yes' : 'no', "\n" }
answer() for 'topic';
#=== fixed
sub answer { print +(@_ ? shift : $_) ? 'yes' : 'no', "\n" }
answer() for 'topic';
