# A callee two calls down, in another file, reads $_.
# expect: unsafe callee-reads-topic
use Journal;
for (qw(x y)) {
    Journal::record(uc);
}
#--- Journal.pm
package Journal;
sub record { print _tag(), @_, "\n" }
sub _tag   { return "[$_]" }
1;
