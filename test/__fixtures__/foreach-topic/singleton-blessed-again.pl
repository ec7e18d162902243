# The object that new returns is already in use.
# expect: unsafe callee-reads-topic
package Log;
my $one;
sub new { $one ||= bless {}, shift }
sub mark { '.' }
sub dump_all { my $self = shift; $self->upgrade; for (qw(a b)) { print $_, $self->mark, "\n" } }
sub upgrade { my $log = Log->new; bless $log, 'Trace' }
package Trace;
sub mark { " traced $_" }
package main;
Log->new->dump_all;
