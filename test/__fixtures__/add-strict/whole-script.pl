# With the other rules of its group, an old script goes all the way.
# expect: manual undeclared-variable
# flags: --all-rules --enable local-to-my,declare-vars
@stock = ('nuts:4', 'bolts:7', 'nuts:2');
foreach $entry (@stock) {
    ($item, $amount) = split(/:/, $entry);
    $count{$item} += $amount;
}
foreach $item (sort keys %count) { print &line($item, $count{$item}) }
sub line {
    local($name, $number) = @_;
    return sprintf("%-8s%3d\n", $name, $number);
}
#=== fixed
use strict;

my @stock = ('nuts:4', 'bolts:7', 'nuts:2');
my %count;
foreach my $entry (@stock) {
    my ($item, $amount) = split(/:/, $entry);
    $count{$item} += $amount;
}
foreach my $item (sort keys %count) { print &line($item, $count{$item}) }
sub line {
    my ($name, $number) = @_;
    return sprintf("%-8s%3d\n", $name, $number);
}
