# After local *_ the callee has a $_ of its own.
# expect: safe
sub tally { my ($text) = @_; local *_; $_ = $text; return length }
my @words = qw(one three);
for (@words) { print tally('ab'), $_ }
#=== fixed
sub tally { my ($text) = @_; local *_; $_ = $text; return length }
my @words = qw(one three);
for my $word (@words) { print tally('ab'), $word }
