# A list, a declaration after `and`, and one inside a call.
# expect: unsafe starts-empty
# expect: unsafe starts-empty
# expect: unsafe starts-empty
# flags: --unsafe
my $wanted = 1;
my ($first, undef, $third) = (1, 2, 3) unless !$wanted;
$wanted and my @all = (4, 5);
open my $in, '<', \"six\n" or die if $wanted;
print "$first $third @all ", <$in>;
#=== fixed
my $wanted = 1;
my ($first, $third);
($first, undef, $third) = (1, 2, 3) unless !$wanted;
my @all;
$wanted and @all = (4, 5);
my $in;
open $in, '<', \"six\n" or die if $wanted;
print "$first $third @all ", <$in>;
