# The second value of the result is the name.
# expect: unsafe aliased-handle
sub output { return (\*STDOUT, scalar reverse 'GOL') }
my (undef, $to) = output();
open(LOG, '>', \my $text) or die;
print $to 'started';
close(LOG);
print "[$text]\n";
