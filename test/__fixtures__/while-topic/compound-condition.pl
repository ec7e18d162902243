# A read that is only part of the condition does not assign $_.
# expect: none
open my $in, '<', \"a\nb\n" or die;
my $count = 0;
while (<$in> and $count < 5) { $count++ }
print "$count\n";
