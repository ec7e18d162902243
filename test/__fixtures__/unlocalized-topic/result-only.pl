# The sub's result is the `$_` that it sets.
# expect: manual caller-reads-topic
sub load { my ($name) = @_; $_ = "item $name"; return 1 }
load('a');
print "$_\n";
