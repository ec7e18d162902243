# $~ starts out as the name of the selected handle.
# expect: unsafe shows-identity
open(LOG, '>', \my $text) or die;
select(LOG);
my $name = $~;
select(STDOUT);
close(LOG);
print "was on $name\n";
