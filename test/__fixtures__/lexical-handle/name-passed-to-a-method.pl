# The name goes into an object, and comes out in another method.
# expect: unsafe aliased-handle
use Logger;
open(LOG, '>', \my $text) or die;
Logger->new(to => 'main::' . scalar reverse 'GOL')->put('started');
close(LOG);
print "[$text]\n";
#--- Logger.pm
package Logger;
sub new { my ($class, %settings) = @_; return bless {%settings}, $class }
sub put { my $self = shift; print { $self->{to} } @_ }
1;
