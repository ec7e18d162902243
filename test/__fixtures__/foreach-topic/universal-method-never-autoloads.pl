# Every class has can, so the call does not get to AUTOLOAD.
# expect: safe
use strict;
sub Shape::AUTOLOAD { return "auto $_" }
sub Shape::area     { return 1 }
my @names = qw(area volume);
for (@names) {
    print "$_ is known\n" if Shape->can($_);
}
#=== fixed
use strict;
sub Shape::AUTOLOAD { return "auto $_" }
sub Shape::area     { return 1 }
my @names = qw(area volume);
for my $name (@names) {
    print "$name is known\n" if Shape->can($name);
}
