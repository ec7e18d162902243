# The module exports its AUTOLOAD.
# expect: unsafe callee-uses-variable
use Shellish;
foreach $file (qw(a b)) {
    print "$file: ";
    ls('x');
}
#--- Shellish.pm
package Shellish; use Exporter 'import'; our @EXPORT = qw(AUTOLOAD); sub AUTOLOAD { print "[$main::file]\n" } 1;
