# The isa operator calls the class's own isa.
# expect: unsafe callee-reads-topic
package Any; sub isa { print "checked at $_\n"; 1 }
package main;
use feature 'isa'; no warnings;
my $o = bless {}, 'Any';
for (qw(a b)) { print "$_\n" if $o isa Other }
