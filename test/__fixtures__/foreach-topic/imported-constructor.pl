# The class has imported a new that makes other objects.
# expect: unsafe callee-reads-topic
package Maker;
use Exporter 'import';
BEGIN { @EXPORT = ('new'); $INC{'Maker.pm'} = 1 }
sub new { bless {}, 'Real' }
package Real; sub say_it { "real $_" }
package Thing; sub new { bless {}, shift } sub say_it { 'thing' }
package Front; @ISA = ('Thing'); use Maker;
package main;
my $obj = Front->new;
for (1, 2) { print "$_ ", $obj->say_it, "\n" }
