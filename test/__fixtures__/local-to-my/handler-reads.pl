# A warning handler runs in the middle of the sub.
# expect: manual callee-uses-variable
$SIG{__WARN__} = sub { print "$task: $_[0]" };
sub work { local $task = 'copy'; warn "slow\n"; return $task }
work();
