# A sub and a BEGIN block set them before control reaches any other line.
# expect: safe
BEGIN { $calls = 10 }
note('early');
$seen{late} = 1;
print join(',', sort keys %seen), " $calls\n";
sub note { $seen{ $_[0] } = 1; $calls++ }
#=== fixed
my $calls;
BEGIN { $calls = 10 }
note('early');
my %seen;
$seen{late} = 1;
print join(',', sort keys %seen), " $calls\n";
sub note { $seen{ $_[0] } = 1; $calls++ }
