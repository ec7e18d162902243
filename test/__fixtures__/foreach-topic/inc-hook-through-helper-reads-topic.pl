# Relies on an overloaded object's string conversion, set up by a string eval, reading the loop's $_.
# expect: unsafe handler-reads-topic
use strict;
use warnings;

package Greeting;
use overload '""' => 'as_text';
sub new { return bless {}, shift }
sub as_text { return "hello $_" }

package main;
my $greeting = Greeting->new;
for (qw(north south)) {
    print "$_: $greeting\n";
}
