# The local stays, as a tie assigns to $_.
# expect: safe
package Lazy; sub TIESCALAR { bless [], shift } sub FETCH { $_ = 'loaded'; 1 }
package main;
tie $ready, 'Lazy';
sub report {
    local $_;
    for (qw(a b)) { print "$_\n" }
    print "ready\n" if $ready;
}
my @jobs = ('job');
report() for @jobs;
print "@jobs\n";
#=== fixed
package Lazy; sub TIESCALAR { bless [], shift } sub FETCH { $_ = 'loaded'; 1 }
package main;
tie $ready, 'Lazy';
sub report {
    local $_;
    for my $letter (qw(a b)) { print "$letter\n" }
    print "ready\n" if $ready;
}
my @jobs = ('job');
report() for @jobs;
print "@jobs\n";
