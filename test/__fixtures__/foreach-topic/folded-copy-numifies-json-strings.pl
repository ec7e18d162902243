# Relies on the loop comparing a copy, so that the ids stay strings for the JSON encoder.
# expect: none
use strict;
use warnings;
use JSON::PP;

my @ids = split /,/, '7,120,45';
my $large = 0;
for (@ids) {
    my $id = $_;
    $large++ if $id > 40;
}
print "$large large\n";
print JSON::PP->new->encode(\@ids), "\n";
