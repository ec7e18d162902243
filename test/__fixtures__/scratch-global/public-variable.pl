# Other code can read a module's package variable.
# expect: unsafe public-variable
use Words;
print Words::loud('a'), "\n";
#--- Words.pm
package Words;
our $text;
sub loud { $text = uc shift; return "$text!" }
1;
