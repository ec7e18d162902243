# The local may not run, and then the callee reads the loop's item.
# expect: unsafe callee-reads-topic
sub tally { my ($is_own) = @_; local *_ if $is_own; return length }
my @words = qw(one three);
for (@words) { print tally(0), $_ }
