# A switch that GetOptions sets once is not threaded through every sub that logs.
# expect: none
use strict;
use warnings;
use Getopt::Long;
my $verbose = 0;
@ARGV = ('--verbose', 'report.txt');
GetOptions('verbose!' => \$verbose) or die "bad options\n";
sub note {
    my ($message) = @_;
    print "note: $message\n" if $verbose;
}
sub archive {
    my ($name) = @_;
    note("packing $name");
    return "$name.gz";
}
print archive($ARGV[0]), "\n";
