# Another file puts a sub in %SIG through the reference that it is given.
# expect: unsafe handler-reads-topic
use Hooks;
Hooks::install(\%SIG);
for (qw(a b)) { warn "at\n"; print }
#--- Hooks.pm
package Hooks;
sub install { my ($table) = @_; $table->{__WARN__} = sub { print "[$_]" } }
1;
