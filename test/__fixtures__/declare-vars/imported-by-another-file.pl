# A library without a package imports the variable into main.
# expect: safe
require './settings.pl';
$columns = 12;
print wrap('', '', 'one two three four'), "\n";
#--- settings.pl
use Text::Wrap qw(wrap $columns);
1;
#=== fixed
require './settings.pl';
our $columns = 12;
print wrap('', '', 'one two three four'), "\n";
#--- settings.pl
use Text::Wrap qw(wrap $columns);
1;
