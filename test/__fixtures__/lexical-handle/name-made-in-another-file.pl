# One file works the name out, and another uses it as a handle.
# expect: unsafe aliased-handle
require './emit.pl';
open(LOG, '>', \my $text) or die;
emit(uc 'log', 'started');
close(LOG);
print "[$text]\n";
#--- emit.pl
sub emit { my ($to, $line) = @_; print $to $line }
1;
