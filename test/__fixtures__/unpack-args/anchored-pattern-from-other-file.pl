# Relies on a \G pattern from the script seeing pos() of the string that a module's sub was given.
# expect: manual argument-aliased
use strict;
use warnings;
use Peek;

my $source = 'width 120';
$source =~ /\w+\s+/g;
print Peek::looking_at($source, qr/\G\d+/) ? "a number follows\n" : "no number here\n";
#--- Peek.pm
package Peek;
use strict;
use warnings;

sub looking_at {
    return 0 unless defined $_[0];
    return $_[0] =~ $_[1] ? 1 : 0;
}
1;
