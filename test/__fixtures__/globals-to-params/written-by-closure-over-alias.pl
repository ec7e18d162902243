# A closure writes to the variable through a loop's alias.
# expect: safe
# flags: --globals all
my $count = 0;
sub run { my ($code) = @_; $code->(); print $count }
for my $alias ($count) { run(sub { $alias++ }) }
#=== fixed
my $count = 0;
sub run { my ($code, $count_ref) = @_; $code->(); print $$count_ref }
for my $alias ($count) { run(sub { $alias++ }, \$count) }
