# A callee ties a variable, and the constructor reads $_.
# expect: unsafe handler-reads-topic
package Box;
sub TIESCALAR { my $first = $_; return bless \$first }
sub FETCH { return ${ $_[0] } }
package main;
sub boxed { tie my $box, 'Box'; return "$box" }
my @words = qw(one two);
for (@words) { print boxed(), $_ }
