# Relies on IO::Handle::read filling its second argument.
# expect: manual argument-written
use strict;
use warnings;
use IO::Handle;
sub take {
    my $count = IO::Handle::read($_[0], $_[1], 4);
    return $count;
}
open my $in, '<', \'abcdefgh' or die;
my $chunk = '';
take($in, $chunk);
print "[$chunk]\n";
