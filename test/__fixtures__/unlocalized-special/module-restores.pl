# A module may set a separator back, or to its default.
# expect: none
use Phrases;
print $Phrases::text;
#--- Phrases.pm
package Phrases;
open my $in, '<', \"hello\n" or die;
my $old = $/;
undef $/;
our $text = <$in>;
$/ = $old;
$" = ' ';
1;
