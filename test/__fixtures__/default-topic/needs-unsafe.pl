# Nothing changes without --unsafe.
# expect: unsafe keeps-false-argument
sub boxed { return '[' . (shift || $_) . ']' }
print boxed('x'), "\n";
