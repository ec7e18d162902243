# SUPER skips the class's own method, and so gets to the parent's.
# expect: unsafe callee-reads-topic
use strict;
package Base;
sub label { return "base $_" }
package Heir;
our @ISA = ( $ENV{PARENT} || 'Base' );
sub label {
    my @names = qw(one two);
    for (@names) {
        print "$_ ", Heir->SUPER::label, "\n";
    }
}
Heir->label;
