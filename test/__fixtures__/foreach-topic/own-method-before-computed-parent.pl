# Whatever the parent is, the class's own method is found first.
# expect: safe
use strict;
package Base;
sub label { return "base $_" }
package Heir;
our @ISA = ( $ENV{PARENT} || 'Base' );
sub label { return 'heir' }
package main;
my @names = qw(one two);
for (@names) {
    print "$_ ", Heir->label, "\n";
}
#=== fixed
use strict;
package Base;
sub label { return "base $_" }
package Heir;
our @ISA = ( $ENV{PARENT} || 'Base' );
sub label { return 'heir' }
package main;
my @names = qw(one two);
for my $name (@names) {
    print "$name ", Heir->label, "\n";
}
