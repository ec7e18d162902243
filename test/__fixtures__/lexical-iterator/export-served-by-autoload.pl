# The module exports a name that only its AUTOLOAD serves.
# expect: unsafe callee-uses-variable
use Tags; 
foreach $file (qw(a b)) {
    print "$file: ";
    bold('x');
}
#--- Tags.pm
package Tags; use Exporter 'import'; our @EXPORT = qw(bold); sub AUTOLOAD { print "[$main::file]\n" } 1;
