# Perl, Exporter and Getopt::Std look these up in the package.
# expect: safe
# expect: safe
use Getopt::Std;
use Config;
use Shapes;
@ARGV = ('-v');
getopts('v');
print "$opt_v $sides ", defined $Config{osname}, "\n";
#--- Shapes.pm
package Shapes;
require Exporter;
@ISA     = qw(Exporter);
@EXPORT  = qw($sides);
$VERSION = '1.0';
$sides   = 4;
1;
#=== fixed
use Getopt::Std;
use Config;
use Shapes;
our ($opt_v, $sides);
@ARGV = ('-v');
getopts('v');
print "$opt_v $sides ", defined $Config{osname}, "\n";
#--- Shapes.pm
package Shapes;
require Exporter;
our @ISA     = qw(Exporter);
our @EXPORT  = qw($sides);
our $VERSION = '1.0';
our $sides   = 4;
1;
