# After undef, the call goes to AUTOLOAD.
# expect: unsafe callee-reads-topic
sub greet { 'hello' }
sub AUTOLOAD { "fallback $_" }
undef &greet;
for (qw(a b)) { print "$_ ", eval { greet(1) } || 'died', "\n" }
