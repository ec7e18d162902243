# A method works the name out.
# expect: unsafe aliased-handle
sub Names::of { return uc $_[1] }
open(LOG, '>', \my $text) or die;
my $to = Names->of('log');
print $to 'started';
close(LOG);
print "[$text]\n";
