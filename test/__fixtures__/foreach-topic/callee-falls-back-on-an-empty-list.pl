# An array may be empty, and then the sub takes $_.
# expect: unsafe callee-reads-topic
use strict;
sub shout { my $text = @_ ? shift : $_; return uc $text }
my @words = qw(one two);
my @chosen;
for (@words) {
    print "$_: ", shout(@chosen), "\n";
}
