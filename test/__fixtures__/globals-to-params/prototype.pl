# The prototype cannot take another parameter.
# expect: manual prototype
# flags: --globals all
my $unit = 'cm';
sub size ($) { return shift() . $unit }
print size 1, "\n";
