# map, grep, first, a modifier and local keep their own $_.
# expect: safe
use List::Util qw(first);
my @rows = ([1, 2], [3, 4]);
for (@rows) {
    print map { $_ * 2 } grep $_ > 1, @$_;
    print first { $_ % 2 } @$_;
    print for @$_;
    { local $_ = 'x'; print }
    print scalar(@$_), "\n";
}
#=== fixed
use List::Util qw(first);
my @rows = ([1, 2], [3, 4]);
for my $row (@rows) {
    print map { $_ * 2 } grep $_ > 1, @$row;
    print first { $_ % 2 } @$row;
    print for @$row;
    { local $_ = 'x'; print }
    print scalar(@$row), "\n";
}
