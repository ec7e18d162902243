# A sub in the condition reads the item before.
# expect: unsafe condition-reads-topic
my @queue = qw(a b);
my $again = 0;
sub next_one { return $again++ == 1 ? $_ : shift @queue }
while (defined($_ = next_one(1))) { print }
