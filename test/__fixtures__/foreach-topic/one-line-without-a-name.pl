# On one line, $item says no more than $_.
# expect: none
my @data = (rand 0, time > 0);
my $out = '';
for (@data) { $out .= "<$_>" }
print "$out\n";
