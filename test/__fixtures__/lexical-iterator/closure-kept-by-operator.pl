# An overloaded operator keeps the closure.
# expect: unsafe callee-uses-variable
package Chain;
use overload '|' => sub { push @{ $_[0]{steps} }, $_[1]; $_[0] }, fallback => 1;
sub new { bless {}, shift }
sub run { my $self = shift; $_->() for @{ $self->{steps} } }
package main;
my $chain = Chain->new | sub { print "on $host\n" };
foreach $host (qw(a b)) { $chain->run }
