# The texts in the object never reach the key that holds its handle.
# expect: safe
use Logger;
open(LOG, '>', \my $text) or die;
print LOG 'started';
close(LOG);
Logger->new(label => scalar(reverse 'GOL'), to => \*STDOUT)->put("[$text]\n");
#--- Logger.pm
package Logger;
sub new { my ($class, %settings) = @_; return bless {%settings}, $class }
sub put { my $self = shift; print { $self->{to} } $self->{label}, @_ }
1;
#=== fixed
use Logger;
open(my $log_fh, '>', \my $text) or die;
print $log_fh 'started';
close($log_fh);
Logger->new(label => scalar(reverse 'GOL'), to => \*STDOUT)->put("[$text]\n");
#--- Logger.pm
package Logger;
sub new { my ($class, %settings) = @_; return bless {%settings}, $class }
sub put { my $self = shift; print { $self->{to} } $self->{label}, @_ }
1;
