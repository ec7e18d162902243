# foreach restores its variable, so a later read is no obstacle.
# expect: safe
$name = 'before';
foreach $name (qw(x y)) { print "$name\n" }
print "$name\n";
#=== fixed
$name = 'before';
foreach my $name (qw(x y)) { print "$name\n" }
print "$name\n";
