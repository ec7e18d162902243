# Relies on pairmap aliasing $b to an argument.
# expect: manual argument-aliased
use strict;
use warnings;
use List::Util 'pairmap';
sub bump {
    my @shown = pairmap { $b++; "$a=$b" } $_[0], $_[1];
    return "@shown";
}
my $visits = 1;
print bump('visits', $visits), " $visits\n";
