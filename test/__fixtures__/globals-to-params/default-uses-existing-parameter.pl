# A call that already passes an array does not get the same array a second time.
# expect: safe
use strict;
use warnings;
my @scores;
sub mean {
    my ($values) = @_;
    my $sum = 0;
    for my $value (@$values) { $sum += $value }
    return $sum / @scores;
}
push @scores, 4, 8;
print mean(\@scores), "\n";
push @scores, 12;
print mean(\@scores), "\n";
#=== fixed
use strict;
use warnings;
my @scores;
sub mean {
    my ($values) = @_;
    my $sum = 0;
    for my $value (@$values) { $sum += $value }
    return $sum / @$values;
}
push @scores, 4, 8;
print mean(\@scores), "\n";
push @scores, 12;
print mean(\@scores), "\n";
