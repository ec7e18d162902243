# Every form of call is updated.
# expect: safe
# flags: --globals all
my $unit = 'cm';
sub size {
    my ($number) = @_;
    return "$number$unit";
}
my $text = size 1;
$text .= &size(2) . main::size(3) . "@{[ size(4) ]} 5";
$text =~ s/(5)/size($1)/e;
print "$text\n";
#=== fixed
my $unit = 'cm';
sub size {
    my ($number, $unit) = @_;
    return "$number$unit";
}
my $text = size 1, $unit;
$text .= &size(2, $unit) . main::size(3, $unit) . "@{[ size(4, $unit) ]} 5";
$text =~ s/(5)/size($1, $unit)/e;
print "$text\n";
