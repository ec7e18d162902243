# Relies on a destructor, in plain sight, reading the $_ of the loop in which its object is freed.
# expect: unsafe handler-reads-topic
use strict;
use warnings;

package Timer;
sub start   { return bless {}, shift }
sub DESTROY { print "finished $_\n" }

package main;
for (qw(fetch build)) {
    my $timer = Timer->start;
    print "starting $_\n";
}
