# The sub that the tie was given reads the variable.
# expect: unsafe callee-uses-variable
use Tie::Memoize;
sub load { "$_[0] in $lang" }
tie %text, 'Tie::Memoize', \&load;
foreach $lang (qw(en fr)) { print $text{"title-$lang"}, "\n" }
