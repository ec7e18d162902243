# The evaluated name may be that of $_.
# expect: unsafe callee-reads-topic
sub t { my ($v) = @_; eval "\$main::$v" } for (qw(AB CD)) { print t('_'), " $_\n" }
