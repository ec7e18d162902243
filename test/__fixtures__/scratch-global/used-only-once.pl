# The one mention that remains would draw a warning.
# expect: unsafe used-only-once
use warnings;
$text = '';
sub loud { $text = uc shift; return "$text!" }
print loud('a'), "\n";
