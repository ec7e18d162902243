# A method comes from a module whose exports are computed.
# expect: unsafe callee-reads-topic
package K;
use Mix ':all';
sub new { my $class = shift; return bless {@_}, $class }
package Other;
sub show { print "-" }
package K2; @ISA = ('K');
sub show { print "-" }
package main;
my $o = K->new;
for (qw(a b)) { print "$_:"; $o->show; print "\n"; }
#--- Mix.pm
package Mix;
use base 'Exporter';
my @s = map { "sh$_" } qw(ow);
our @EXPORT_OK = @s;
our %EXPORT_TAGS = (all => \@s);
sub show { print "<$_>" } 1;
