# A sub in the condition reads the item before.
# expect: unsafe condition-reads-topic
require './reader.pl';
#--- reader.pl
my @queue = qw(a b);
my $again = 0;
sub next_one { return $again++ == 1 ? $_ : shift @queue }
while (defined($_ = next_one(1))) { print }
1;
