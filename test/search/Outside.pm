# Stands for code that perlfix cannot see, such as XS. It does all that the safety contract lets such code do.
package Outside;
use strict;
no warnings;

my (@references, @callbacks);

sub echo  { return $_[-1] }
sub fill  { $_[-1] = 'filled'; return 1 }
sub new   { return bless {}, shift }
sub add   { goto &fill }
sub topic { return "<$_>" }

sub keep_alias     { @references = \$_[-1]; return 1 }
sub keep_reference { @references = $_[-1];  return 1 }
sub poke           { $$_ .= 'p' for @references; return 1 }

sub now     { return $_[0]->() }
sub each_of { my $code = shift; $code->() for @_; return 1 }
sub on      { $callbacks[ $_[0] ] = $_[1]; return 1 }

# With copies, as outside callers are assumed to pass no variable that changes during the call.
sub fire { my ($slot, @copies) = @_; return $callbacks[$slot]->(@copies) }

1;
