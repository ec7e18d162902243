# select returns the name of a bareword handle, and a reference to a lexical one.
# expect: unsafe shows-identity
open(LOG, '>', \my $text) or die;
select(LOG);
my $name = select(STDOUT);
close(LOG);
print "was on $name\n";
