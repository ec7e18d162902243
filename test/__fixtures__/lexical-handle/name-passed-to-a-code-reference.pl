# The sub is called through a table.
# expect: unsafe aliased-handle
sub put { my $to = shift; print $to @_ }
my %actions = (put => \&put);
open(LOG, '>', \my $text) or die;
$actions{put}->(scalar(reverse 'GOL'), 'started');
close(LOG);
print "[$text]\n";
