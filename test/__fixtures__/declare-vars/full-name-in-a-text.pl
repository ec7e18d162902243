# A module that evaluates the text will look the variable up in its package.
# expect: safe
# expect: safe
use Safe;
$rate = 2;
$formula = q{ $::rate * 3 };
print "$formula $rate\n";
#=== fixed
use Safe;
our $rate = 2;
my $formula = q{ $::rate * 3 };
print "$formula $rate\n";
