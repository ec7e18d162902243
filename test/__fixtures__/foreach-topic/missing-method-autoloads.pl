# Any other method that the class lacks does get to AUTOLOAD.
# expect: unsafe callee-reads-topic
use strict;
sub Shape::AUTOLOAD { return "auto $_" }
sub Shape::area     { return 1 }
my @names = qw(area volume);
for (@names) {
    print Shape->could($_), "\n";
}
