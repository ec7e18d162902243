# A declaration that is the module's true value stays.
# expect: safe
use Words;
print Words::loud('a'), "\n";
#--- Words.pm
package Words;
my $text = 'none';
sub loud { $text = uc shift; return "$text!" }
#=== fixed
use Words;
print Words::loud('a'), "\n";
#--- Words.pm
package Words;
my $text = 'none';
sub loud { my $text = uc shift; return "$text!" }
