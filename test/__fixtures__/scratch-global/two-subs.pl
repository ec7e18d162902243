# Each sub gets its own, and use vars loses the name.
# expect: safe
# expect: safe
use strict;
use vars qw($text $width);
$width = 3;
sub loud  { $text = uc shift; return $text x $width }
sub quiet { $text = lc shift; return $text }
print loud('a'), quiet('B'), "\n";
#=== fixed
use strict;
use vars qw($width);
$width = 3;
sub loud  { my $text = uc shift; return $text x $width }
sub quiet { my $text = lc shift; return $text }
print loud('a'), quiet('B'), "\n";
