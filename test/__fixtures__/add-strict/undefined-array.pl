# Under strict refs an undefined value is no empty list.
# expect: safe
my %kids = (ann => ['bo']);
print scalar(my @none = @{ $kids{bo} }), "\n";
#=== fixed
use strict qw(vars subs);

my %kids = (ann => ['bo']);
print scalar(my @none = @{ $kids{bo} }), "\n";
