# The object that is blessed again is the caller's.
# expect: unsafe callee-reads-topic
package Conn::Closed;
sub new { bless {}, shift }
sub put { print "dropped\n" }
package Conn::Open;
sub put { print "sent $_\n" }
package main;
sub connect_up { my $conn = shift || $default; bless $conn, 'Conn::Open' }
my $link = Conn::Closed->new;
connect_up($link);
for (qw(helo quit)) { print "> $_\n"; $link->put }
