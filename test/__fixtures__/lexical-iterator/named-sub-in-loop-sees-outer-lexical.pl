# Relies on a named sub inside the loop seeing the outer lexical and not the loop's item.
# expect: unsafe closure-uses-variable
use strict;
use warnings;

my $width = 72;
for $width (20, 40) {
    sub default_width { return $width }
    print "trying $width, default ", default_width(), "\n";
}
print "done\n";
