# AUTOLOAD stands in for the FETCH of a tie, and reads $_.
# expect: unsafe handler-reads-topic
package Lookup;
sub TIESCALAR { return bless {}, 'Lookup' }
sub DESTROY { }
sub AUTOLOAD { return "<$_>" }
package main;
tie my $current, 'Lookup';
for (qw(a b)) {
    print "$_ is ";
    print "$current\n";
}
