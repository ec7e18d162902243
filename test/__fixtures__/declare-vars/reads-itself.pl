# The right side would mean another variable, so my gets its own line.
# expect: safe
$path = ($path || '') . '/bin';
($first, $count{x}) = (1, 2);
print "$path $first $count{x}\n";
#=== fixed
my $path;
$path = ($path || '') . '/bin';
my ($first, %count);
($first, $count{x}) = (1, 2);
print "$path $first $count{x}\n";
