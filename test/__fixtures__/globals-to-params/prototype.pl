# The prototype cannot take another parameter.
# expect: manual prototype
my $unit = 'cm';
sub size ($) { return shift() . $unit }
print size 1, "\n";
