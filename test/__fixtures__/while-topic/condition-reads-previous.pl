# The condition reads the item before.
# expect: manual condition-reads-topic
my %parent = (c => 'b', b => 'a');
$_ = 'c';
while ($_ = $parent{$_}) { print }
