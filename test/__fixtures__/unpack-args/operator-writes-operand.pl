# An overloaded operator writes to its operand.
# expect: unsafe source-may-change
package Acc; use overload '+' => sub { $_[1] = 0; $_[0] };
package main;
my $acc = bless {}, 'Acc';
sub drain {
    print "moving $_[0]\n";
    my $r = $acc + $_[0];
}
my $n = 5; drain($n); print "$n\n";
