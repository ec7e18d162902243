# A scalar that a callee changes goes by reference.
# expect: safe
# flags: --globals all
use strict;
my $depth  = 0;
my $deeper = sub { $depth++ };
sub report {
    my ($step) = @_;
    $step->();
    print "$depth\n";
}
report($deeper);
#=== fixed
use strict;
my $depth  = 0;
my $deeper = sub { $depth++ };
sub report {
    my ($step, $depth_ref) = @_;
    $step->();
    print "$$depth_ref\n";
}
report($deeper, \$depth);
