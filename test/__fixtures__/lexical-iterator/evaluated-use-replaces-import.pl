# A use in an eval replaces an earlier import.
# expect: unsafe callee-uses-variable
use Plain; eval "use Kit";
foreach $file (qw(a b)) {
    print "$file: ";
    note(1);
}
#--- Plain.pm
package Plain; use Exporter 'import'; our @EXPORT = qw(note); sub note { 1 } 1;
#--- Kit.pm
package Kit; use Exporter 'import'; @EXPORT = qw(note); sub note { print "[$main::file]\n" } 1;
