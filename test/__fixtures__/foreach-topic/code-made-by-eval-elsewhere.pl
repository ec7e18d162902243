# A sub calls what an eval in another file has made from text that is not known.
# expect: unsafe callee-reads-topic
use Rules;
my $test = Rules::compile(lc 'SUB { /A/ }');
sub passes { return $test->() ? 1 : 0 }
for (qw(a b)) { print passes(), $_ }
#--- Rules.pm
package Rules;
sub compile { return eval shift }
1;
