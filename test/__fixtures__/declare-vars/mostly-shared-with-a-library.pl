# The one variable in doubt joins those that the library shares.
# expect: unsafe computed-name
# expect: safe
require './page.pl';
$title = 'Prices';
$width = 8;
$rule = '-' x $width;
print heading(), $rule, "\n";
#--- page.pl
use strict;
no strict 'refs';
our ($title, $width);
sub heading { return ${ lc 'TITLE' } . " $width\n" }
1;
#=== fixed
require './page.pl';
our $title = 'Prices';
our $width = 8;
our $rule = '-' x $width;
print heading(), $rule, "\n";
#--- page.pl
use strict;
no strict 'refs';
our ($title, $width);
sub heading { return ${ lc 'TITLE' } . " $width\n" }
1;
