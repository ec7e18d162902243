# The text becomes the name through a loop's alias.
# expect: unsafe aliased-handle
my @outputs = ('log');
tr/a-z/A-Z/ for @outputs;
open(LOG, '>', \my $text) or die;
print { $outputs[0] } 'started';
close(LOG);
print "[$text]\n";
