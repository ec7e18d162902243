# Each variable is declared where it gets its value, in the narrowest block.
# expect: safe
$text = "a:1 b:2";
@pairs = split ' ', $text;
while ($pair = shift @pairs) {
    ($key, $value) = split /:/, $pair;
    ($upper = $key) =~ tr/a-z/A-Z/;
    $total{$upper} += $value;
}
while (($name, $sum) = each %total) { $all += $sum * length $name }
print "$all\n";
#=== fixed
my $text = "a:1 b:2";
my @pairs = split ' ', $text;
my %total;
while (my $pair = shift @pairs) {
    my ($key, $value) = split /:/, $pair;
    (my $upper = $key) =~ tr/a-z/A-Z/;
    $total{$upper} += $value;
}
my $all;
while (my ($name, $sum) = each %total) { $all += $sum * length $name }
print "$all\n";
