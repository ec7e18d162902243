# The variable above the loop outlives it, and later code has a $_ of its own.
# expect: safe
use strict;
open( my $in, '<', \"id 1\nother\n" ) or die;
while (<$in>) {
    print "last id: $1\n" if defined $1;
    /^id (\d+)/;
}
$_ = 'done';
print "$_\n";
#=== fixed
use strict;
open( my $in, '<', \"id 1\nother\n" ) or die;
my $line;
while ($line = <$in>) {
    print "last id: $1\n" if defined $1;
    $line =~ /^id (\d+)/;
}
$_ = 'done';
print "$_\n";
