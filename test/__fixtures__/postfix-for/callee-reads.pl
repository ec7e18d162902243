# A callee reads $_.
# expect: unsafe callee-reads-topic
sub tag { return "<$_>" }
print tag(), "$_\n" for qw(x y);
