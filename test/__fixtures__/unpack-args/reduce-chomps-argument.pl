# Relies on reduce aliasing $b to the caller's variable, which the block chomps.
# expect: manual argument-aliased
use strict;
use warnings;
use List::Util 'reduce';

sub joined {
    return reduce { chomp $b; "$a+$b" } $_[0], $_[1];
}

my ($first, $second) = ('one', "two\n");
print joined($first, $second), "\n";
print "[$second]\n";
