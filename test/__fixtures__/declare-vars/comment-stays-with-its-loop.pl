# The declaration goes above the comment.
# expect: safe
my @words = qw(ash aspen);

# Count the initials.
for my $word (@words) { $count{ substr $word, 0, 1 }++ }
print "$count{a}\n";
#=== fixed
my @words = qw(ash aspen);

my %count;
# Count the initials.
for my $word (@words) { $count{ substr $word, 0, 1 }++ }
print "$count{a}\n";
