# A helper installs the closure that it is passed over a method.
# expect: unsafe callee-reads-topic
use Lib;
sub around { my ($c, $n, $code) = @_; *{"${c}::$n"} = $code } around('Lib', 'fmt', sub { print "<$_>" }); Lib->new->run;
#--- Lib.pm
package Lib;
sub new { my $class = shift; return bless {@_}, $class }
sub fmt { print "-" }
sub run { my $self = shift;
for (qw(a b)) { print "$_:"; $self->fmt; print "\n"; } } 1;
