# A local handler is in force below a call on an object of unknown class.
# expect: unsafe handler-reads-topic
package W;
sub new { my $class = shift; return bless {@_}, $class }
sub go { for (qw(a b)) { print "$_:"; warn "x"; print "\n"; } }
package main;
sub mk { W->new }
sub run { my $o = mk(); local $SIG{__WARN__} = sub { print "<$_>" }; $o->go } run();
