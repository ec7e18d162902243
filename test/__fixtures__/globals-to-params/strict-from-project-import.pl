# A module turns on strict, so the calls need the full name.
# expect: safe
# flags: --globals all
use HouseRules;

sub next_ticket {
    no strict 'vars';
    $ticket = 100 unless $ticket;
    return ++$ticket;
}

print next_ticket(), "\n";
print next_ticket(), "\n";
#--- HouseRules.pm
package HouseRules;
use strict;

sub import { strict->import }
1;
#=== fixed
use HouseRules;

sub next_ticket {
    my ($ticket_ref) = @_;
    no strict 'vars';
    $$ticket_ref = 100 unless $$ticket_ref;
    return ++$$ticket_ref;
}

print next_ticket(\$main::ticket), "\n";
print next_ticket(\$main::ticket), "\n";
#--- HouseRules.pm
package HouseRules;
use strict;

sub import { strict->import }
1;
