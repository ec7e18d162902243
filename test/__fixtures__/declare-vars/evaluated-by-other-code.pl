# The file is run by an eval, and the name means a lexical there.
# expect: unsafe may-be-evaluated
use strict;
print "main\n";
sub run_rules { my $limit = 5; local (@ARGV, $/) = @_; return eval <> }
print run_rules('rules.pl'), "\n";
#--- rules.pl
$limit *= 2;
print "$limit\n";
