# A test becomes the array itself, a value stays a boolean, and an undefined reference is still accepted.
# expect: safe
# expect: safe
# expect: safe
# expect: safe
# expect: safe
# fatal: Can't use 'defined(@array)'
# prints: 1 none empty
use strict;
my @hosts = qw(a b);
my (%ports, $list);
my $any = defined @hosts;
print $any if defined(@hosts) && !defined %ports;
print defined @$list ? ' some' : ' none';
print " empty\n" unless defined(%{"No::Such::"});
#=== fixed
use strict;
my @hosts = qw(a b);
my (%ports, $list);
my $any = !!@hosts;
print $any if @hosts && !%ports;
print @{ $list || [] } ? ' some' : ' none';
print " empty\n" unless do { no strict 'refs'; !!%{"No::Such::"} };
