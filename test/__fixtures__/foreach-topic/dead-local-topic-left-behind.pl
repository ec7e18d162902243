# Once the loop has a name and the sub no longer uses $_, its local $_ goes too.
# expect: safe
use strict;
use warnings;
sub longest {
    my (@words) = @_;
    local $_;
    my $best = '';
    for (@words) {
        $best = $_ if length > length $best;
    }
    return $best;
}
print longest(qw(fir spruce pine)), "\n";
#=== fixed
use strict;
use warnings;
sub longest {
    my (@words) = @_;
    my $best = '';
    for my $word (@words) {
        $best = $word if length $word > length $best;
    }
    return $best;
}
print longest(qw(fir spruce pine)), "\n";
