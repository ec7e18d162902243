# The file is run by an eval, and its pragma would hold for any text that is joined to it.
# expect: unsafe may-be-evaluated
no strict;
print "main\n";
sub run_rules { my $limit = 5; local (@ARGV, $/) = @_; return eval <> }
print run_rules('rules.pl'), "\n";
#--- rules.pl
print "rule\n";
