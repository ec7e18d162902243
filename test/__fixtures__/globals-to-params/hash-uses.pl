# Every form of a hash follows the reference.
# expect: safe
# flags: --globals all
my %stock = (nut => 1);
sub restock {
    my ($part) = @_;
    $stock{$part}++;
    print join(',', sort keys %stock), " @stock{'nut', $part} $stock{nut}\n";
}
restock('bolt');
#=== fixed
my %stock = (nut => 1);
sub restock {
    my ($part, $stock) = @_;
    $stock->{$part}++;
    print join(',', sort keys %$stock), " @$stock{'nut', $part} $stock->{nut}\n";
}
restock('bolt', \%stock);
