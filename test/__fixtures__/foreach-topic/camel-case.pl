# The name follows the file's camelCase.
# expect: safe
my ($maxCount, $lastSeen) = (1, 2);
my @logFiles = qw(x y);
for (@logFiles) {
    print "$_ $maxCount $lastSeen\n";
}
#=== fixed
my ($maxCount, $lastSeen) = (1, 2);
my @logFiles = qw(x y);
for my $logFile (@logFiles) {
    print "$logFile $maxCount $lastSeen\n";
}
