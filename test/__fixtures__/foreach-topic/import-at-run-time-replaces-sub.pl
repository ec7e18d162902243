# An import at run time replaces the file's own sub.
# expect: unsafe callee-reads-topic
sub fmt { print "-" }
require Lib; Lib->import;
for (qw(a b)) { print "$_:"; fmt(1); print "\n"; }
#--- Lib.pm
package Lib;
require Exporter; @ISA = 'Exporter'; @EXPORT = qw(fmt);
sub fmt { print "<$_>" } 1;
