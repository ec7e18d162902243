# These declarations have run wherever their variable is used.
# expect: none
my %ages = (ann => 3);
if (%ages && (my $age = $ages{ann})) { print "$age\n" }
die unless my $count = keys %ages;
%ages and my @names = keys %ages or die;
print "$count @names\n";
