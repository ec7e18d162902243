# The callee puts the name in its caller's local.
# expect: unsafe aliased-handle
sub choose { $to = scalar reverse 'GOL' }
sub put { local $to = \*STDOUT; choose(); print $to 'started' }
open(LOG, '>', \my $text) or die;
put();
close(LOG);
print "[$text]\n";
