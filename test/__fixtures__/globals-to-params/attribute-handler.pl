# A module calls a sub that handles an attribute.
# expect: manual called-indirectly
# flags: --globals all
use Attribute::Handlers;
$mark = 1;
sub Logged : ATTR { my ($owner) = @_; print $owner, $mark }
sub work : Logged {1}
Logged(1);
