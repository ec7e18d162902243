# UNIVERSAL::can lends the method to another class.
# expect: unsafe callee-reads-topic
use Table;
package Sheet;
sub new { bless {}, shift }
sub width { length }
package main;
UNIVERSAL::can('Table', 'draw')->(Sheet->new);
#--- Table.pm
package Table;
sub new { bless {}, shift }
sub width { 1 }
sub draw { my $self = shift; for (qw(one three)) { print "$_ ", $self->width, "\n" } }
1;
