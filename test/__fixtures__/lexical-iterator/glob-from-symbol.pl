# Symbol looks the variable up by its name, even under strict.
# expect: unsafe computed-name
use strict;
use Symbol 'qualify_to_ref';
our $host;
sub setting { my $glob = qualify_to_ref(shift, 'main'); return ${*$glob} }
foreach $host (qw(a b)) { print setting('host'), "\n" }
