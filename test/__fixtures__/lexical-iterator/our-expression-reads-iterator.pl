# Relies on "our $name" in an expression reading the global that the loop sets.
# expect: unsafe callee-uses-variable
use strict;
use warnings;
our $section;

sub heading {
    return '== ' . (our $section) . ' ==';
}

foreach $section ('Intro', 'Usage') {
    print heading(), " ($section)\n";
}
