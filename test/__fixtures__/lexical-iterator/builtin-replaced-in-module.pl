# A module replaces the builtin with a sub that reads the variable.
# expect: unsafe callee-uses-variable
use Audit;
foreach $file (qw(x y)) { unlink "$file.tmp" }
#--- Audit.pm
package Audit;
*CORE::GLOBAL::unlink = sub { print "removing @_ of $main::file\n" };
1;
