# Perl's variables, other packages' and a declared one that a callee reads are not reported.
# expect: none
use strict;
use Data::Dumper;
our $depth = 0;
sub show { print "$depth\n" }
sub deeper {
    local $depth = $depth + 1;
    local $Data::Dumper::Terse = 1;
    local ($, , $ENV{TZ}) = ('-', 'UTC');
    show();
}
deeper();
