# What a function from outside returns may be any text.
# expect: unsafe aliased-handle
use File::Basename;
open(LOG, '>', \my $text) or die;
my $to = basename('/outputs/LOG');
print $to 'started';
close(LOG);
print "[$text]\n";
