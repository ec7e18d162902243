# A lookup table that nothing ever writes is a constant, and is not passed around.
# expect: none
use strict;
use warnings;
my %days_in = (jan => 31, feb => 28, mar => 31);
sub days_left {
    my ($month, $day) = @_;
    return $days_in{$month} - $day;
}
sub reminder {
    my ($month, $day) = @_;
    return days_left($month, $day) . " days left in $month";
}
print reminder('feb', 10), "\n";
print reminder('mar', 30), "\n";
