# The reference behind @in is named after @in, not after the variable that one caller happens to pass.
# expect: safe
use strict;
use warnings;
sub median {
    my @in = @{$_[0]};
    @in = sort { $a <=> $b } @in;
    return $in[ $#in / 2 ];
}
my @test = (9, 2, 5);
print median(\@test), "\n";
#=== fixed
use strict;
use warnings;
sub median {
    my ($in_ref) = @_;
    my @in = @$in_ref;
    @in = sort { $a <=> $b } @in;
    return $in[ $#in / 2 ];
}
my @test = (9, 2, 5);
print median(\@test), "\n";
