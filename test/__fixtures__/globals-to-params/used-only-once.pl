# The one mention in a file would draw a warning.
# expect: unsafe used-only-once
# flags: --globals all --closed-world
use warnings;
require 'report.pl';
heading();
#--- report.pl
$title = 'Sales';
sub heading { print "== $title ==\n" }
1;
