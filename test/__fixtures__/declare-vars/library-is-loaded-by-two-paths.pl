# Each spelling of the path runs the library once.
# expect: safe
require './c.pl';
require 'c.pl';
#--- c.pl
$runs++;
print "$runs\n";
1;
#=== fixed
require './c.pl';
require 'c.pl';
#--- c.pl
our $runs;

$runs++;
print "$runs\n";
1;
