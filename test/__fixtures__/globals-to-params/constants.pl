# Capitals, special variables and a module's tables are good Perl.
# expect: none
# flags: --globals all --closed-world
use Units;
my $LIMIT = 3;
sub show { print "$LIMIT $0 @ARGV ", Units::_factor('km'), "\n" }
show();
#--- Units.pm
package Units;
my %factor = (km => 1000);
sub _factor { return $factor{ +shift } }
1;
