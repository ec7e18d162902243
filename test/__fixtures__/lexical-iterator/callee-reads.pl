# A callee in another file reads the variable.
# expect: unsafe callee-uses-variable
require 'show.pl';
foreach $name (qw(x y)) { show() if $name }
#--- show.pl
sub show { print "$name\n" }
1;
