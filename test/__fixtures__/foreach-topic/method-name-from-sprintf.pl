# The name has a package in it.
# expect: unsafe code-reference
package Host;
sub new { bless {}, shift }
sub run_all { my ($self, $plugin) = @_; my $m = sprintf '%s::%s', $plugin, 'visit'; for (qw(a b)) { print "$_ "; $self->$m } }
package Audit;
sub visit { print "audit $_\n" }
package main;
Host->new->run_all('Audit');
