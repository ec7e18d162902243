# GetOptions fills the variable through a table, so it goes by reference.
# expect: safe
# flags: --globals all
use Getopt::Long;
@ARGV = qw(--level 3);
my $level = 0;
my %options = ('level=i' => \$level);
sub parse {
    GetOptions(%options) or die;
    print "level $level\n";
}
parse();
#=== fixed
use Getopt::Long;
@ARGV = qw(--level 3);
my $level = 0;
my %options = ('level=i' => \$level);
sub parse {
    my ($options, $level_ref) = @_;
    GetOptions(%$options) or die;
    print "level $$level_ref\n";
}
parse(\%options, \$level);
