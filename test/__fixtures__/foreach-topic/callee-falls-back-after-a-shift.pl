# The sub has taken its only argument out before it looks for another.
# expect: unsafe callee-reads-topic
use strict;
sub mark { my $sign = shift; my $text = @_ ? $_[0] : $_; return "$sign$text" }
my @words = qw(one two);
for (@words) {
    print "$_: ", mark('+'), "\n";
}
