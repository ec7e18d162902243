# An eval gives the object another class.
# expect: unsafe callee-reads-topic
package Draft;
sub new { bless {}, shift }
sub stamp { 'draft' }
sub publish { my $self = shift; eval 'bless $self, "Final"; 1' or die }
package Final;
sub stamp { "final $_" }
package main;
my $doc = Draft->new;
$doc->publish;
for (1, 2) { print "$_ ", $doc->stamp, "\n" }
