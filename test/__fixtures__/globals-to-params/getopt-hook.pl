# Getopt::Std calls this sub by its name.
# expect: manual called-indirectly
# flags: --globals all
use Getopt::Std;
my $program = 'tool';
sub HELP_MESSAGE { print "usage: $program\n" }
getopts('v', \my %option) and HELP_MESSAGE();
