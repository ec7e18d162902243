# A say imported from the project may not be the builtin.
# expect: manual callee-reads-topic
use Speech;
my @names = qw(ann bob);
for (@names) {
    print;
    say;
}
#--- Speech.pm
package Speech;
use Exporter 'import';
our @EXPORT = qw(say);
sub say { print "(@_)\n" }
1;
