# A lone substitution returns counts.
# expect: unsafe returns-counts
# flags: --unsafe
# prints: cot hot
my @words = qw(cat hat);
print join(' ', map(s/a/o/, @words)), "\n";
#=== fixed
my @words = qw(cat hat);
print join(' ', map({ my $word = $_; $word =~ s/a/o/; $word } @words)), "\n";
