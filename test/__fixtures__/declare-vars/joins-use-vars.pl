# The list that is there already takes the new names.
# expect: safe
use vars qw($title);
require './page.pl';
($title, $width) = ('Prices', 8);
print heading();
#--- page.pl
use strict;
our ($title, $width);
sub heading { return sprintf "%${width}s\n", $title }
1;
#=== fixed
use vars qw($title $width);
require './page.pl';
($title, $width) = ('Prices', 8);
print heading();
#--- page.pl
use strict;
our ($title, $width);
sub heading { return sprintf "%${width}s\n", $title }
1;
