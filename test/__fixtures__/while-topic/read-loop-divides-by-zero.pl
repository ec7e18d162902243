# Relies on $_ still holding the bad line after a division by zero has ended the read loop.
# expect: unsafe caller-reads-topic
use strict;
use warnings;

sub sum_rates {
    my $sum = 0;
    while (<DATA>) {
        chomp;
        my ($distance, $hours) = split;
        $sum += $distance / $hours;
    }
    return $sum;
}

my $total = eval { sum_rates() };
print defined $total ? "total $total\n" : "bad record: $_\n";
__DATA__
100 2
40 0
90 3
