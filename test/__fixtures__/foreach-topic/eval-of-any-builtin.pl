# The evaluated builtin may fall back on $_.
# expect: unsafe callee-reads-topic
sub t { my ($f) = @_; eval "CORE::$f()" } for (qw(AB CD)) { print t('lc'), " $_\n" }
