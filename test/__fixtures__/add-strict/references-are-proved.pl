# Each reference can be followed back to where it is made.
# expect: safe
my @tests = ([1, 2], [3]);
my %groups;
sub total {
    my ($list) = @_;
    my $sum = 0;
    $sum += $_ for @$list;
    return { sum => $sum, count => scalar @$list };
}
for my $test (@tests) {
    my $result = total($test);
    push @{ $groups{ $result->{count} } }, $result->{sum};
}
print join(',', map { $groups{$_}[0] } sort keys %groups), "\n";
#=== fixed
use strict;

my @tests = ([1, 2], [3]);
my %groups;
sub total {
    my ($list) = @_;
    my $sum = 0;
    $sum += $_ for @$list;
    return { sum => $sum, count => scalar @$list };
}
for my $test (@tests) {
    my $result = total($test);
    push @{ $groups{ $result->{count} } }, $result->{sum};
}
print join(',', map { $groups{$_}[0] } sort keys %groups), "\n";
