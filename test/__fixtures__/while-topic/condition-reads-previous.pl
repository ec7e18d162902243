# The condition reads the item before.
# expect: manual condition-reads-topic
require './reader.pl';
#--- reader.pl
my %parent = (c => 'b', b => 'a');
$_ = 'c';
while ($_ = $parent{$_}) { print }
1;
