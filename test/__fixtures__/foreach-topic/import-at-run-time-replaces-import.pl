# A call of import replaces an earlier import.
# expect: unsafe callee-reads-topic
use Plain; require Kit; Kit->import('note');
my @files = qw(a b);
for (@files) {
    print "$_: ";
    note(1);
}
#--- Plain.pm
package Plain; use Exporter 'import'; our @EXPORT = qw(note); sub note { 1 } 1;
#--- Kit.pm
package Kit; use Exporter 'import'; @EXPORT_OK = qw(note); sub note { print "[$_]\n" } 1;
