# A sub that is declared with () to take nothing does not get a ($) prototype.
# expect: none
use strict;
use warnings;
my $line_number = 0;
sub position() {
    return "line $line_number";
}
for my $word (qw(alpha beta)) {
    $line_number++;
    print position(), ": $word\n";
}
