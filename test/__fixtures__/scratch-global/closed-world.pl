# --closed-world rules out other readers.
# expect: safe
# flags: --closed-world
use Words;
print Words::loud('a'), "\n";
#--- Words.pm
package Words;
our $text;
sub loud { $text = uc shift; return "$text!" }
1;
#=== fixed
use Words;
print Words::loud('a'), "\n";
#--- Words.pm
package Words;
sub loud { my $text = uc shift; return "$text!" }
1;
